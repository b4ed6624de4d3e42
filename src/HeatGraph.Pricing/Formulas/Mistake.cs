namespace HeatGraph.Pricing.Formulas;

internal static class Mistake
{
    public static RefusalException At(int position, Message text, ErrorCode code = ErrorCode.Invalid) => new(code, text, new Place(Column: position));
}

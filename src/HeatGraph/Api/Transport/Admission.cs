using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using HotChocolate.Language;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Transport;

/// <summary>What an operation passes before it runs, whether it came alone, in a batch or over a socket.</summary>
internal static class Admission
{
    /// <summary>Apollo's clients know this code and these words, and then send the query's text.</summary>
    public const string UnknownHash = "PERSISTED_QUERY_NOT_FOUND";

    private static Problem TooManyFields => new(ErrorCode.LimitExceeded, new Message("REQUEST_TOO_MANY_FIELDS", new { most = Limits.Fields }));

    /// <summary>A persisted query is one that the cache of documents has under its SHA-256, so each replica learns it by itself.</summary>
    public static IRequestExecutorBuilder AddAdmission(this IRequestExecutorBuilder schema) => schema
        .AddSha256DocumentHashProvider(HashFormat.Hex)
        .ModifyOptions(options => options.OperationDocumentCacheSize = Limits.PersistedQueries)
        .Check(OfTransport, nameof(OfTransport), before: WellKnownRequestMiddleware.DocumentCacheMiddleware)
        .UseRequest(IgnoreForeignId, nameof(IgnoreForeignId), before: WellKnownRequestMiddleware.DocumentCacheMiddleware)
        .UseRequest(AskForText, nameof(AskForText), before: WellKnownRequestMiddleware.DocumentParserMiddleware)
        .Check(OfFields, nameof(OfFields), before: WellKnownRequestMiddleware.DocumentValidationMiddleware)
        .InTurn(IsLongAndNew, nameof(IsLongAndNew), before: WellKnownRequestMiddleware.DocumentValidationMiddleware)
        .Check(OfIntrospection, nameof(OfIntrospection), before: WellKnownRequestMiddleware.OperationExecutionMiddleware)
        .Check(OfCost, nameof(OfCost), before: WellKnownRequestMiddleware.OperationExecutionMiddleware)
        .InTurn(IsCostly, nameof(IsCostly), before: WellKnownRequestMiddleware.OperationExecutionMiddleware);

    private static IRequestExecutorBuilder Check(
        this IRequestExecutorBuilder schema, Func<RequestContext, Problem?> check, string name, string before) => schema.UseRequest(
        next => context => check(context) is { } problem ? Refuse(context, problem) : next(context), name, before: before);

    private static IRequestExecutorBuilder InTurn(
        this IRequestExecutorBuilder schema, Func<RequestContext, bool> mustWait, string name, string before) => schema.UseRequest(
        next => context => ScopeOf(context) is { WaitsAs: not null } && mustWait(context) ? RunInTurnAsync(context, next) : next(context),
        name,
        before: before);

    private static async ValueTask RunInTurnAsync(RequestContext context, RequestDelegate next)
    {
        var scope = ScopeOf(context)!;
        using var turn = await context.RequestServices.GetRequiredService<Turns>().TakeAsync(scope.WaitsAs!.Value, context.RequestAborted);
        if (!turn.IsAcquired)
        {
            await Refuse(context, new(ErrorCode.LimitExceeded, new Message("TOO_MANY_WAITING", new { most = Limits.WaitingOperations })));
            return;
        }

        // It has its turn, and must not wait for itself at a later step.
        context.ContextData[RequestScope.Key] = scope with { WaitsAs = null };
        await next(context);
    }

    /// <summary>The client's mistake, which HTTP answers with 400 and not with 500.</summary>
    private static ValueTask Refuse(RequestContext context, Problem problem)
    {
        var result = OperationResult.FromError(ErrorBuilder.FromException(new RefusalException([problem])).Build());
        result.ContextData = result.ContextData.Add(ExecutionContextData.ValidationErrors, true);
        context.Result = result;
        return ValueTask.CompletedTask;
    }

    private static Problem? OfTransport(RequestContext context) => context.Request is VariableBatchRequest
        ? new(ErrorCode.Invalid, new Message("VARIABLES_BATCHED"))
        : ScopeOf(context)?.Refusal;

    /// <summary>Else anyone could put a query of their own into the cache, under the hash of one that others send.</summary>
    private static RequestDelegate IgnoreForeignId(RequestDelegate next) => context =>
    {
        var request = context.Request;
        if (request.Document is OperationDocument sent && !request.DocumentId.IsEmpty && request.DocumentId.Value != request.DocumentHash.Value)
        {
            context.OperationDocumentInfo.Document = sent.Document;
            context.OperationDocumentInfo.Hash = request.DocumentHash;
            context.OperationDocumentInfo.Id = new OperationDocumentId(request.DocumentHash.Value);
        }

        return next(context);
    };

    private static RequestDelegate AskForText(RequestDelegate next) => context =>
    {
        if (context.OperationDocumentInfo.Document is not null || context.Request.Document is not null)
        {
            return next(context);
        }

        var result = OperationResult.FromError(ErrorBuilder.New().SetMessage("PersistedQueryNotFound").SetCode(UnknownHash).Build());
        result.ContextData = result.ContextData.Add(ExecutionContextData.HttpStatusCode, System.Net.HttpStatusCode.OK);
        context.Result = result;
        return ValueTask.CompletedTask;
    };

    /// <summary>The parser could count them, but its refusal looks like any syntax error.</summary>
    private static Problem? OfFields(RequestContext context) => NewFieldsOf(context) > Limits.Fields ? TooManyFields : null;

    private static Problem? OfIntrospection(RequestContext context) =>
        Introspection.FieldsOf(context.GetOperation()).Skip(Limits.Fields).Any() ? TooManyFields : null;

    /// <summary>Validating such a query is itself costly.</summary>
    private static bool IsLongAndNew(RequestContext context) => NewFieldsOf(context) >= Limits.Costly.Fields;

    private static bool IsCostly(RequestContext context) =>
        CostOf(context) >= Limits.Costly.Cost || Introspection.FieldsOf(context.GetOperation()).Any();

    private static double CostOf(RequestContext context)
    {
        var cost = context.GetCostMetrics();
        return Math.Max(cost.FieldCost, cost.TypeCost);
    }

    private static int NewFieldsOf(RequestContext context) =>
        context.OperationDocumentInfo is { IsValidated: false, Document: { } document } ? FieldsIn(document) : 0;

    /// <summary>The analyzer has held each operation to the limit. This holds a whole batch to it.</summary>
    private static Problem? OfCost(RequestContext context) => ScopeOf(context)?.Budget.Affords(CostOf(context)) == false
        ? new(ErrorCode.LimitExceeded, new Message("REQUEST_TOO_COSTLY", new { most = Limits.Cost }))
        : null;

    private static RequestScope? ScopeOf(RequestContext context) =>
        context.ContextData.TryGetValue(RequestScope.Key, out var scope) ? scope as RequestScope : null;

    private static int FieldsIn(ISyntaxNode node) => (node is FieldNode ? 1 : 0) + node.GetNodes().Sum(FieldsIn);
}

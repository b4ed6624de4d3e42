using System.Text.RegularExpressions;

namespace HeatGraph.Import.Tables;

/// <summary>What words beside a table's figures may say about them. Each reader names those that would make it misread.</summary>
[Flags]
internal enum Caveat
{
    None = 0,
    Net = 1 << 0,
    Gross = 1 << 1,

    /// <summary>Owed, or paid out, and not received.</summary>
    Debit = 1 << 2,
    Unpaid = 1 << 3,
    Void = 1 << 4,
    Faulty = 1 << 5,
    Estimated = 1 << 6,
    Provisional = 1 << 7,
    Factor = 1 << 8,

    /// <summary>In thousands, or in megawatts.</summary>
    Scaled = 1 << 9,
    NotEuros = 1 << 10,

    /// <summary>A rate of change, and not the level.</summary>
    Change = 1 << 11,
    Rebased = 1 << 12,
}

/// <summary>The one list of words that change what figures mean.</summary>
internal static partial class Caveats
{
    private const string Yes = "ja|j|x|1|wahr|yes|y|true";
    private const string No = "nein|n|0|falsch|no|false|-";
    private const string Factor = "(zähler|wandler|ablese|meter )?(faktor|factor|konstante)|multipli(kator|er)";
    private const string Tax = @"([0-9]+ ?% ?)?(MwSt|USt|Mehrwertsteuer|Umsatzsteuer|VAT)\b";

    private static readonly (Caveat Caveat, Regex Words)[] Phrases =
    [
        Phrase(Caveat.Net, $@"\b(netto|net)\W*$|\bnettobetr|\bnetto (in|ohne)\b|\bnet amounts|\b(ohne|zzgl\.?|exkl\.?|excl\.?|plus) {Tax}"),
        Phrase(Caveat.Gross, $@"\b(brutto|gross)\W*$|\bbruttopreis|\bbrutto (in|mit)\b|\bgross prices|\b(inkl\.?|einschl\S*|incl\S*|mit) {Tax}"),
        Phrase(Caveat.Debit, @"^(S|Soll|debit)$|\bsollstellung|^(forderung|auszahlung|erstattung|rückzahlung|refund)(en|s)?$"),
        Phrase(Caveat.Unpaid, @"\brück(last|buch)|\bretoure|\bunbezahlt|\bnicht (be|ge)zahlt|\bausstehend|\bunpaid|^(offen|open)(e\b.*)?$"),
        Phrase(Caveat.Void, @"^\W*(storno|storniert\w*|ungültig\w*|gelöscht\w*|cancell?ed|reversed|void|invalid)\b"),
        Phrase(Caveat.Faulty, @"\b(defekt|fehlerhaft|unplausibel|gestört|faulty|implausible)\b"),
        Phrase(Caveat.Estimated, @"\b(geschätzt|schätzung|schätzwert|ersatzwert|hochgerechnet|estimate)"),
        Phrase(Caveat.Provisional, @"\b(vorläufig|vorl\.|prognose|planwert|provisional|preliminary|forecast)"),
        Phrase(Caveat.Factor, $@"\b({Factor})\W{{0,3}}(?!(19|20)[0-9][0-9])([02-9]|1[0-9]|1[.,]0*[1-9])|(^|[\s(])[x×*] ?10+\b"),
        Phrase(Caveat.Scaled, @"\b(Tsd|TEUR|Mio)\b|\bT€|\bin (1[., ]?000|tausend|thousands)\b|(\bin |\()MW\b"),
        Phrase(Caveat.NotEuros, @"(^|\bin |\()(ct|cents?|CHF|USD|GBP|PLN|DKK|CZK)($|[ ).,])"),
        Phrase(Caveat.Change, @"^(veränderung|änderungsrate|changes? )|\bin (%|prozent|percent)\W*$"),
        Phrase(Caveat.Rebased, @"\b(umbasier|neue[rs]? basis|basiswechsel|rebased|new base)"),
    ];

    /// <summary>Columns in which anything but these few words counts against the row.</summary>
    private static readonly (Caveat Caveat, Regex Heading, Regex Harmless)[] Columns =
    [
        Column(Caveat.Debit, @"(s|soll|debit|d)\W*(h|haben|credit|c)\W*(kennzeichen|kz|kzg)?|vorzeichen", @"h|haben|c|cr|credit|\+"),
        Column(
            Caveat.Unpaid,
            @"(zahl\w*|buchungs|payment )?status",
            "(be|ge)zahlt|(ge|ver)bucht|eingegangen|eingezogen|ausgeglichen|beglichen|erhalten|erledigt|ok|paid|booked|received|settled|cleared"),
        Column(Caveat.Unpaid, "(be|ge)zahlt|paid", $"{Yes}|[0-9.,/ €-]{{3,}}"),
        Column(Caveat.Void, @"storno\W*(kennzeichen|kz)?|storniert|ungültig|gelöscht|cancell?ed", No),
        Column(Caveat.Void, "gültig|valid", Yes),
        Column(Caveat.Faulty, @"(fehler|error|störung)\W*(code|flags?)?", $"{No}|0+|0x0+|ok|keine?r?"),
        Column(Caveat.Estimated, "ersatzwert|schätzwert", No),
        Column(Caveat.Provisional, "vorläufig|provisional", No),
        Column(Caveat.Gross, "brutto", $"{No}|.*[0-9][.,][0-9].*|[0-9]{{2,}}|[2-9]"),
        Column(Caveat.Factor, Factor, "1([.,]0+)?|-"),
        Column(Caveat.Scaled, "einheit|unit", "(?!MW$).*"),
        Column(Caveat.NotEuros, "währung|whg|currency", "eur|euro|€"),
    ];

    /// <summary>Those of the caveats that a title, a note or a cell raises.</summary>
    /// <param name="heading">That of the cell's column, if it has one.</param>
    public static Caveat In(string text, Caveat among, string heading = "")
    {
        var found = Caveat.None;
        foreach (var column in Columns.Where(column => among.HasFlag(column.Caveat) && column.Heading.IsMatch(heading)))
        {
            found |= column.Harmless.IsMatch(text) ? Caveat.None : column.Caveat;
        }

        // A legend explains flags that are read, and a text with an amount of its own speaks of that.
        among &= Legend().IsMatch(text) ? ~(Caveat.Provisional | Caveat.Estimated) : among;
        among &= Amount().IsMatch(text) ? ~(Caveat.Net | Caveat.Gross) : among;
        foreach (var phrase in Phrases.Where(phrase => among.HasFlag(phrase.Caveat) && phrase.Words.IsMatch(text)))
        {
            found |= phrase.Caveat;
        }

        return found;
    }

    /// <summary>Whether the heading is that of a column which says something about its row's figures.</summary>
    public static bool IsHeading(string heading, Caveat among) =>
        Array.Exists(Columns, column => among.HasFlag(column.Caveat) && column.Heading.IsMatch(heading));

    /// <summary>The refusal of a text, for the first of its caveats.</summary>
    public static Message Against(string text, Caveat found)
    {
        var meaning = Enum.GetValues<Caveat>().First(caveat => (found & caveat) != Caveat.None);
        return new Message("CELL_CHANGES_MEANING", new { cell = new Cell(text), meaning });
    }

    private static Regex Pattern(string words) => new(words, RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture);

    private static (Caveat, Regex) Phrase(Caveat caveat, string words) => (caveat, Pattern(words));

    private static (Caveat, Regex, Regex) Column(Caveat caveat, string heading, string harmless) =>
        (caveat, Pattern($"^({heading})$"), Pattern($"^({harmless})$"));

    [GeneratedRegex(@"(^|[\s(])[psv] ?[=:)]? ?(vorläufig|geschätzt|provisional|estimate)", RegexOptions.IgnoreCase)]
    private static partial Regex Legend();

    [GeneratedRegex("[0-9],[0-9]{2}")]
    private static partial Regex Amount();
}

namespace HeatGraph.Pricing;

/// <summary>Why a request was refused. Codes are stable; new ones may be added.</summary>
public enum ErrorCode
{
    /// <summary>The input is malformed or contradicts itself.</summary>
    Invalid,

    /// <summary>There is no such thing, or the caller may not see it.</summary>
    NotFound,

    /// <summary>A final document would lack something that the law demands.</summary>
    NotCompliant,

    /// <summary>The request needs a valid bearer token.</summary>
    Unauthenticated,

    /// <summary>The token's role may not do this.</summary>
    Forbidden,

    /// <summary>The input clashes with what is stored: a number that is taken, a second value for a day, an overlap.</summary>
    Conflict,

    /// <summary>The input is larger, longer or deeper than a documented limit.</summary>
    LimitExceeded,

    /// <summary>A number or date can be read in two ways. The message gives both.</summary>
    Ambiguous,

    /// <summary>A price that is needed cannot be calculated, or the tariff has none for this day or these terms.</summary>
    PriceUnavailable,

    /// <summary>A price that is needed is only given on request (auf Anfrage).</summary>
    PriceOnRequest,

    /// <summary>The tariff needs a term that was not given, such as the capacity.</summary>
    MissingTerm,

    /// <summary>There is no meter reading close enough to an edge of the period.</summary>
    MissingReading,

    /// <summary>Other data that the answer rests on is missing, such as weather or CO2 figures.</summary>
    MissingData,

    /// <summary>The idempotency key was used before, for a different request.</summary>
    IdempotencyKeyReused,

    /// <summary>The database cannot be reached, is locked or is full. Nothing was changed; try again.</summary>
    StoreUnavailable,

    /// <summary>LibreOffice is not installed, failed or took too long. The Word file is not affected.</summary>
    PdfUnavailable,

    /// <summary>The mail server did not take a mail.</summary>
    MailUndeliverable,

    /// <summary>The token cannot be checked, because the OpenID Connect provider cannot be reached. Keep it, and try again.</summary>
    ProviderUnavailable,
}

namespace HeatGraph.Operations;

/// <summary>A value that a message names, for a client that writes its own text.</summary>
/// <param name="Name">Its name, which is stable for the message's code.</param>
/// <param name="Value">The same in every language: a key, an ISO day, a number with a point, or the code of another message.</param>
/// <param name="Text">As the message words it, in the caller's language.</param>
public sealed record MessageParameter(string Name, string Value, string Text);

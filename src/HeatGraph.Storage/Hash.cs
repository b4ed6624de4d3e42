using System.Security.Cryptography;
using System.Text;

namespace HeatGraph.Storage;

/// <summary>SHA-256 in lower-case hexadecimal, as sha256sum prints it.</summary>
public static class Hash
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));
}

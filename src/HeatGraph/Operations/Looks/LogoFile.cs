using HeatGraph.Disclosures.Looks;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using StbImageSharp;

namespace HeatGraph.Operations.Looks;

/// <summary>Draws an uploaded logo anew: on white, since PDF/A-1 has no transparency, and small, since every document holds a copy.</summary>
internal static class LogoFile
{
    public const int MostMegabytes = 5;
    public const int SharpDpi = 150;

    private const int MostMegapixels = 16;
    private const int PrintDpi = 300;
    private const int ScreenDpi = 96;
    private const int LeastMm = 3;
    private const int WantedBytes = 48 * 1024;
    private const decimal MmPerInch = 25.4m;

    /// <summary>A channel above this cannot be told from the paper.</summary>
    private const byte Paper = 235;

    private static readonly int[] Steps = [255, 63, 31, 15, 7];

    /// <exception cref="RefusalException">Where it is no whole PNG or JPEG, too large, too small or blank.</exception>
    public static LogoRow Read(byte[] file)
    {
        var picture = Decode(file);
        if (picture.Rgb.All(value => value > Paper))
        {
            throw Refusal(new Message("LOGO_BLANK"));
        }

        // It fills the box as far as its proportions allow, but a small one is not blown up beyond what a screen shows.
        var fitting = Math.Min((decimal)Look.LogoWidthMm / picture.Width, (decimal)Look.LogoHeightMm / picture.Height);
        var mmPerPixel = Math.Min(fitting, MmPerInch / ScreenDpi);
        var (widthMm, heightMm) = (Math.Round(picture.Width * mmPerPixel, 2), Math.Round(picture.Height * mmPerPixel, 2));
        if (Math.Min(widthMm, heightMm) < LeastMm)
        {
            throw Refusal(new Message("LOGO_TOO_SMALL", new { width = picture.Width, height = picture.Height, least = LeastMm }));
        }

        var printed = mmPerPixel < MmPerInch / PrintDpi ? picture.ShrunkTo(PixelsFor(widthMm), PixelsFor(heightMm)) : picture;
        var png = Steps.Select(steps => printed.WithSteps(steps).ToPng()).FirstOrDefault(bytes => bytes.Length <= WantedBytes)
            ?? printed.WithSteps(Steps[^1]).ToPng();
        return new(Hash.Of(png), png, printed.Width, printed.Height, widthMm, heightMm);
    }

    public static int DpiOf(LogoRow logo) => (int)Math.Round(logo.WidthPixels * MmPerInch / logo.WidthMm);

    private static Raster Decode(byte[] file)
    {
        if (file.Length > MostMegabytes * 1024 * 1024)
        {
            throw TooLarge();
        }

        // The decoder knows more formats than these.
        var isKnown = file.AsSpan().StartsWith(Raster.PngSignature) || IsWholeJpeg(file);
        try
        {
            if (isKnown && ImageInfo.FromStream(new MemoryStream(file)) is { Width: > 0, Height: > 0 } info)
            {
                if ((long)info.Width * info.Height > MostMegapixels * 1_000_000L)
                {
                    throw TooLarge();
                }

                var image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
                return Raster.OnWhite(image.Width, image.Height, image.Data);
            }
        }
        catch (Exception damage) when (damage is not RefusalException)
        {
            // The decoder has no exception of its own.
            throw Refusal(new Message("LOGO_UNREADABLE"));
        }

        throw Refusal(new Message("LOGO_UNREADABLE"));
    }

    /// <summary>The decoder would fill up one that is cut off. In a whole one, the mark for the image's end follows that of its last scan.</summary>
    private static bool IsWholeJpeg(ReadOnlySpan<byte> file) =>
        file is [0xFF, 0xD8, ..] && file.LastIndexOf<byte>([0xFF, 0xD9]) > file.LastIndexOf<byte>([0xFF, 0xDA]);

    private static int PixelsFor(decimal mm) => (int)Math.Round(mm / MmPerInch * PrintDpi);

    private static RefusalException TooLarge() =>
        Refusal(new Message("LOGO_TOO_LARGE", new { megabytes = MostMegabytes, megapixels = MostMegapixels }), ErrorCode.LimitExceeded);

    private static RefusalException Refusal(Message text, ErrorCode code = ErrorCode.Invalid) => new(code, text, new(Field: "logo"));
}

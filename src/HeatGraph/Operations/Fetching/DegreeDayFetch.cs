using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using HeatGraph.Import;

namespace HeatGraph.Operations.Fetching;

/// <summary>Gets the monthly degree days of some stations from the Deutscher Wetterdienst's open folders.</summary>
/// <param name="stations">Five digits each.</param>
internal sealed partial class DegreeDayFetch(WebSource source, IReadOnlyList<string> stations, Harvest harvest)
{
    private readonly HashSet<string> seen = [];

    /// <param name="isNeeded">Whether a month that is no longer revised is still wanted.</param>
    public async Task RunAsync(Predicate<DateOnly> isNeeded, CancellationToken cancellation)
    {
        var failures = harvest.Failures.Count;
        HashSet<DateOnly> taken = [];
        foreach (var folder in (string[])["recent", "historical"])
        {
            await TryAsync(async () =>
            {
                var listing = Encoding.Latin1.GetString(await GetAsync($"{folder}/", cancellation));
                foreach (var (name, month) in MonthsIn(listing).Where(file => (folder == "recent" || isNeeded(file.Month)) && taken.Add(file.Month)))
                {
                    await TryAsync(async () => Take(name, await GetAsync($"{folder}/{name}", cancellation)));
                }
            });
        }

        foreach (var station in harvest.Failures.Count == failures ? stations.Except(seen) : [])
        {
            Fail(station, new Message("DWD_LACKS_STATION"));
        }
    }

    private static IEnumerable<(string Name, DateOnly Month)> MonthsIn(string listing) => MonthFile().Matches(listing)
        .Select(match => (match.Value, DateOnly.ParseExact($"{match.Groups[1].Value}01", "yyyyMMdd", CultureInfo.InvariantCulture)))
        .Order();

    [GeneratedRegex(@"gradtage_((?:19|20)[0-9]{2}(?:0[1-9]|1[0-2]))\.csv")]
    private static partial Regex MonthFile();

    private async Task<byte[]> GetAsync(string path, CancellationToken cancellation)
    {
        var (status, body) = await source.SendAsync(path, prepare: null, cancellation);
        if (status != HttpStatusCode.OK)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_NO_TABLE", new { server = $"DWD ({path})", status = (int)status }));
        }

        return body;
    }

    /// <summary>A file has some hundred stations. News of the others is none, so only the headings and our rows are imported.</summary>
    private void Take(string name, byte[] reply)
    {
        var whole = new InputFile(name, reply);
        var found = Importer.Read([whole], PriceBook.Empty).DegreeDays;
        if (found.Count == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FETCH_NO_TABLE", new { server = $"DWD ({name})", status = 200 }));
        }

        var ours = found.Where(month => stations.Contains(month.Station)).ToList();
        if (ours.Count > 0)
        {
            var lines = Encoding.Latin1.GetString(reply).Split('\n').Where(line => !IsOfOtherStation(line));
            harvest.Files.Add(new($"{Path.GetFileNameWithoutExtension(name)}_excerpt.csv", Encoding.Latin1.GetBytes(string.Join('\n', lines))));
            harvest.Evidence.Add(whole);
            harvest.News.AddRange(ours.Select(month => month.ToString()));
            seen.UnionWith(ours.Select(month => month.Station));
        }
    }

    private bool IsOfOtherStation(string line) => int.TryParse(line.Split(';')[0], out var id) && !stations.Contains($"{id:D5}");

    private async Task TryAsync(Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (RefusalException refusal)
        {
            stations.ToList().ForEach(station => Fail(station, Harvest.CauseOf(refusal)));
        }
    }

    /// <summary>A station's first failure stands for the rest.</summary>
    private void Fail(string station, Message cause)
    {
        var subject = $"station/{station}";
        if (!harvest.Failures.Exists(failure => failure.Subject == subject))
        {
            harvest.Failures.Add(new(subject, new(ErrorCode.MissingData, new Message("FETCH_STATION_FAILED", new { station, cause }))));
        }
    }
}

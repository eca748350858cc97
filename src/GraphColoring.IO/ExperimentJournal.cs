using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using GraphColoring.Experiments;
using GraphColoring.IO.Results;

namespace GraphColoring.IO;

/// <summary>
/// Keeps an experiment's finished runs in a file, a line of JSON for each, so that an interrupted experiment can go on. Runs
/// that were made on another graph or budget stay in the file, and are not offered. Not thread-safe.
/// </summary>
public sealed partial class ExperimentJournal : IDisposable
{
    private const int Format = 1;
    private readonly FileStream _file;
    private readonly Dictionary<string, string> _setups;

    private ExperimentJournal(FileStream file, string path, Dictionary<string, string> setups)
    {
        (_file, _setups) = (file, setups);
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);

        // A kill can leave half of the last line, which is dropped.
        int whole = bytes.AsSpan().LastIndexOf((byte)'\n') + 1;
        ReadOnlySpan<byte> torn = bytes.AsSpan(whole), opening = "{\"format\":1,\"setup\":"u8;
        Entry[] entries = [.. Encoding.UTF8.GetString(bytes, 0, whole).Split('\n').SkipLast(1).Select((line, index) => Parse(line, path, index + 1))];
        if (!torn.StartsWith(opening) && !opening.StartsWith(torn))
        {
            throw new InputException(path, entries.Length + 1, "this is no journal of runs.");
        }

        file.SetLength(whole);
        Finished = [.. entries.Where(entry => entry.Setup == setups.GetValueOrDefault(entry.Run.Graph)).Select(entry => entry.Run)];
    }

    /// <summary>The runs in the file that belong to this experiment's graphs and budget.</summary>
    public IReadOnlyList<RunRecord> Finished { get; }

    /// <summary>Opens or creates the file, and holds it until this is disposed.</summary>
    /// <exception cref="InputException">
    /// The file is damaged, is no journal, or has a newer format. It is left as it is.
    /// </exception>
    public static ExperimentJournal Open<TVertex>(string path, Experiment<TVertex> experiment)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(experiment);
        ColoringOptions options = experiment.Options;
        Dictionary<string, string> setups = experiment.Graphs.ToDictionary(graph => graph.Name, graph => FormattableString.Invariant(
            $"{Fingerprint.Of(graph.Problem)} target={graph.TargetColors ?? options.TargetColors} hidden={experiment.HidesTargets} seconds={options.TimeLimit?.TotalSeconds} iterations={options.MaxIterations} threads={options.Threads}"));
        var file = new FileStream(
            AtomicFile.TargetOf(path), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        try
        {
            return new ExperimentJournal(file, path, setups);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Appends a run, and returns once it is on the disk.</summary>
    public void Add(RunRecord run)
    {
        ArgumentNullException.ThrowIfNull(run);
        _file.Write([.. JsonSerializer.SerializeToUtf8Bytes(new Entry(Format, _setups[run.Graph], run), EntryJson.Default.Entry), (byte)'\n']);
        _file.Flush(flushToDisk: true);
    }

    /// <summary>Closes the file.</summary>
    public void Dispose() => _file.Dispose();

    private static Entry Parse(string line, string path, int number)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            return document.RootElement.GetProperty("format").GetInt32() is not Format and var format
                ? throw new InputException(
                    path, number, $"the run has format {format}, and this version reads format {Format}.")
                : document.Deserialize(
                    EntryJson.Default.Entry) is { Run.Trace.Count: > 0 } entry ? entry : throw new JsonException();
        }
        catch (Exception exception) when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(path, number, "this is no journal of runs, or it is damaged.", exception);
        }
    }

    private sealed record Entry(int Format, string Setup, RunRecord Run);

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(Entry))]
    private sealed partial class EntryJson : JsonSerializerContext;
}

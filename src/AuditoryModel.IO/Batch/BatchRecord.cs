using System.Text.Json;
using System.Text.Json.Serialization;

namespace AuditoryModel.IO;

/// <summary>What a batch found for one sound: a value for each model, or an error.</summary>
/// <param name="Sound">The sound's name.</param>
/// <param name="Source">What it was measured from; the result is kept for as long as this is the same.</param>
/// <param name="Values">One for each model, or null.</param>
/// <param name="Error">Why there are none, or null.</param>
public sealed record BatchResult(string Sound, string Source, IReadOnlyList<double>? Values, string? Error);

/// <summary>The first line of a batch's record.</summary>
/// <param name="Format">The version of the record's layout.</param>
/// <param name="Versions">The versions of AuditoryModel that made the results.</param>
/// <param name="Models">The models' ids.</param>
/// <param name="Settings">All else that decides the values.</param>
/// <param name="Shard">Which shard this is, from 1.</param>
/// <param name="Shards">Of how many.</param>
/// <param name="Finished">Once every sound has a result: a digest of the whole corpus's names.</param>
internal sealed record BatchHeader(
    int Format, string[] Versions, string[] Models, IReadOnlyDictionary<string, string> Settings, int Shard, int Shards,
    string? Finished)
{
    public const int CurrentFormat = 1;

    /// <summary>The first setting in which another run differs, in words; null if their results can be mixed.</summary>
    public string? DifferenceFrom(BatchHeader other) =>
        !Models.SequenceEqual(other.Models) ? $"model {string.Join(',', Models)}, not {string.Join(',', other.Models)}"
        : Settings.Keys.Union(other.Settings.Keys)
            .Select(name => (
                Name: name,
                Mine: Settings.GetValueOrDefault(name, "unset"),
                Theirs: other.Settings.GetValueOrDefault(name, "unset")))
            .Where(setting => setting.Mine != setting.Theirs)
            .Select(setting => $"{setting.Name} {setting.Mine}, not {setting.Theirs}")
            .FirstOrDefault();
}

/// <summary>
/// The file beside a batch's output: a line of JSON for the settings, then one for each sound as it is finished. A run that
/// is killed loses at most the line that it was writing.
/// </summary>
internal static partial class BatchRecord
{
    public static string PathFor(string output) => output + ".jsonl";

    /// <summary>Reads the whole lines.</summary>
    public static (BatchHeader Header, List<BatchResult> Results) Read(Stream stream)
    {
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        ReadOnlySpan<byte> whole = bytes.AsSpan(0, bytes.AsSpan().LastIndexOf((byte)'\n') + 1);
        BatchHeader? header = null;
        var results = new List<BatchResult>();
        foreach (var line in whole.Split((byte)'\n'))
        {
            try
            {
                if (header is null)
                    header = JsonSerializer.Deserialize(whole[line], Json.Default.BatchHeader) ?? throw new JsonException();
                else if (JsonSerializer.Deserialize(whole[line], Json.Default.BatchResult) is { } result && Fits(result, header))
                    results.Add(result);
            }
            catch (JsonException)
            {
                // A damaged result is only measured again, but nothing can be trusted without the settings.
                if (header is null)
                    throw new BadInputException("is not the record of a batch; remove it, or choose another output");
            }
        }

        return header!.Format == BatchHeader.CurrentFormat
            ? (header, results)
            : throw new BadInputException("was written by a later version of auditory; update to read it");
    }

    public static void Write(string path, BatchHeader header, IEnumerable<BatchResult> results) =>
        OutputFile.Write(path, stream =>
        {
            stream.Write([.. JsonSerializer.SerializeToUtf8Bytes(header, Json.Default.BatchHeader), (byte)'\n']);
            foreach (var result in results)
                Append(stream, result);
        });

    public static void Append(Stream stream, BatchResult result) =>
        stream.Write([.. JsonSerializer.SerializeToUtf8Bytes(result, Json.Default.BatchResult), (byte)'\n']);

    private static bool Fits(BatchResult result, BatchHeader header) =>
        result.Values is null ? result.Error is not null : result.Values.Count == header.Models.Length;

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(BatchHeader))]
    [JsonSerializable(typeof(BatchResult))]
    private sealed partial class Json : JsonSerializerContext;
}

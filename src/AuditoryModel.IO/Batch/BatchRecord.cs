using System.Text.Json;
using System.Text.Json.Serialization;

namespace AuditoryModel.IO;

/// <summary>What a batch found for one sound: a value for each model, or an error.</summary>
/// <param name="Sound">The sound's name.</param>
/// <param name="Source">What it was measured from; the result is kept for as long as this is the same.</param>
/// <param name="Values">One for each model, or null.</param>
/// <param name="Error">Why there are none, or null.</param>
public sealed record BatchResult(string Sound, string Source, IReadOnlyList<double>? Values, string? Error)
{
    /// <summary>For each model, why it could not take the sound and its value is NaN, or null. Null if all could.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string?>? Refusals { get; init; }

    /// <summary>For each model, the spread of its values over the chords; null unless the batch went chord by chord.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double>? Spreads { get; init; }
}

/// <summary>
/// The file beside a batch's output: a line of JSON for the settings, then one for each sound as it is finished. A run that
/// is killed loses at most the line that it was writing.
/// </summary>
internal static partial class BatchRecord
{
    public static string PathFor(string output) => SystemPath.Of(output) + ".jsonl";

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
                    throw NotARecord();
            }
        }

        if (header!.Format is not (BatchHeader.FirstFormat or BatchHeader.RevisedFormat))
            throw new BadInputException("was written by a later version of auditory; update to read it");
        return header.IsConsistent() ? (header, results) : throw NotARecord();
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

    private static BadInputException NotARecord() => new("is not the record of a batch; remove it, or choose another output");

    private static bool Fits(BatchResult result, BatchHeader header) =>
        result.Values is null ? result.Error is not null : result.Values.Count == header.Models.Length
            && (result.Refusals?.Count ?? header.Models.Length) == header.Models.Length
            && (result.Spreads?.Count ?? header.Models.Length) == header.Models.Length;

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(BatchHeader))]
    [JsonSerializable(typeof(BatchResult))]
    private sealed partial class Json : JsonSerializerContext;
}

namespace AuditoryModel.IO;

/// <summary>The layout of interleaved samples that have no header.</summary>
/// <param name="SampleRate">Frames per second.</param>
/// <param name="Encoding">As ffmpeg names it: u8, s8, s16le, s24le, s32le, f32le, f64le, their be forms, mulaw or alaw.</param>
/// <param name="Channels">Samples per frame.</param>
public sealed record RawPcm(int SampleRate, string Encoding = "s16le", int Channels = 1)
{
    internal PcmEncoding Layout => Encoding.ToLowerInvariant() switch
    {
        "u8" => new(PcmKind.Unsigned, 1),
        "s8" => new(PcmKind.Signed, 1),
        "mulaw" => new(PcmKind.MuLaw, 1),
        "alaw" => new(PcmKind.ALaw, 1),
        ['s' or 'f', _, _, 'l' or 'b', 'e'] and var name when name[..3] is "s16" or "s24" or "s32" or "f32" or "f64" =>
            new(name[0] == 'f' ? PcmKind.Float : PcmKind.Signed, (10 * (name[1] - '0') + name[2] - '0') / 8, name[3] == 'b'),
        _ => throw new BadInputException(
            $"'{Encoding}' is not a sample encoding; use s16le, s24le, s32le, f32le, f64le, u8, mulaw or alaw"),
    };
}

using AuditoryModel.IO;

namespace AuditoryModel.Operations;

/// <summary>Which part of each file is read, and how if it has no header.</summary>
internal sealed class AudioOptions
{
    private readonly NumberOption start = new("start", "S", "Read files from this time");
    private readonly NumberOption end = new("end", "S", "Read files up to this time");
    private readonly ChannelOption channel = new();
    private readonly WholeOption rate = new("rate", "HZ", "The input is raw PCM at this sample rate");
    private readonly TextOption raw = new("raw", "ENCODING", "Its encoding: {0} (default), s24le, f32le, u8…", "s16le");
    private readonly WholeOption rawChannels = new("raw-channels", "N", "Its number of channels", 1);

    public Option[] All => [start, end, channel, rate, raw, rawChannels];

    /// <summary>The options that a score cannot use.</summary>
    public Option[] ForAudioAlone => [channel];

    public int? Channel => channel.Number;

    public bool IsEach => channel.IsEach;

    /// <summary>Whether any sound was a mean of channels.</summary>
    public bool HasMixed { get; set; }

    public Sound Noting(Sound sound)
    {
        if (sound.Mix is not null)
            HasMixed = true;
        return sound;
    }

    /// <summary>For the foot of a table.</summary>
    public string[] Describe() => HasMixed ? ["The mean of the channels was measured; --channel each measures them apart."] : [];

    /// <summary>Refuses <c>--channel each</c> where there is room for only one.</summary>
    public void RequireOne(string what)
    {
        if (IsEach)
            throw new BadInputException($"{what} takes one channel; choose it, as in --channel 1");
    }

    public AudioReadOptions Read() => new()
    {
        StartSeconds = start.Given ?? 0,
        EndSeconds = end.Given,
        Channel = Channel,
        Raw = rate.Given is { } hz ? new(hz, raw.Value, rawChannels.Value)
            : raw.Given is null && rawChannels.Given is null ? null
            : throw new BadInputException("raw PCM does not say its sample rate; add --rate HZ"),
    };

    public AudioReadOptions Read(Call call, string name) =>
        Read() with { OnWarning = call.WarnAbout(name) };
}

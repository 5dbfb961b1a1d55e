using AuditoryModel.IO;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class TrackCommand()
    : Operation("Level, pitch and models over time", "auditory track --chord \"A4 E5\" --duration 2 --hop 0.25")
{
    private const int RowsPerFlush = 100;
    private const double MixingCheckSeconds = 5;
    private readonly SoundOptions sounds = new();
    private readonly ModelOptions models = new("sc", allowsNone: true);
    private readonly PitchRangeOptions pitches = new(PitchRange.Tracked);
    private readonly NumberOption hop = new("hop", "S", "Time between frames", 0.01);
    private readonly SwitchOption summary =
        new("summary", "Only the mean, median, 5th and 95th percentiles, and the mean weighted by level");
    private readonly PlotOption plot = new("the tracks under the cochleagram");
    private Found? found;

    protected override Option[] Declared => [.. sounds.All, hop, summary, .. pitches.All, .. models.All, plot];

    public override Figure? Draw() =>
        found is null ? null : TrackFigures.Track(found.Sound, found.Settings, found.Overview, found.Name);

    protected override void Run(Call call)
    {
        if (plot.IsGiven)
            sounds.Audio.RequireOne("--plot");
        var channels = sounds.ReadChannels(call, "track");
        var chosen = models.Read(call, showsEar: true);
        var settings = new TrackSettings
        {
            Models = chosen,
            HopSeconds = hop.Value,
            Cochlea = models.Cochlea(),
            PitchRange = pitches.Read(),
        };
        plot.Request(call, sounds.Files());
        var answered = new bool[chosen.Count];
        int measured = 0;
        using (var rows = new TrackRows(sounds, call, chosen))
        {
            foreach (var named in channels)
            {
                try
                {
                    Measure(named, settings, answered, rows, call);
                    measured++;
                }
                catch (Exception error) when (BadInputException.Covers(error))
                {
                    call.Fail($"{named.Label}: {error.Message}");
                }
            }
        }

        if (measured == 0 || call.IsUnheard)
            return;
        var refusals = models.Refusals(call);
        foreach (var model in chosen.Where((model, m) => !answered[m] && model.Needs.Length > 0))
            refusals.Add(channels[0].Name, model, $"needs {model.Needs}; in a track they must be written");
        refusals.Finish();
        if (summary.IsOn)
            call.Explain("No mean of decibels is the equivalent level; 'auditory consonance --model leq,laeq' gives that.");
        call.Explain([.. ModelOptions.Describe(chosen), .. sounds.Describe()]);
    }

    private void Measure(NamedSound named, TrackSettings settings, bool[] answered, TrackRows rows, Call call)
    {
        bool isLive = named.Name == "-" && !plot.IsGiven && !sounds.Audio.IsEach;
        int rowsPerFlush = isLive ? 1 : RowsPerFlush;
        var sound = isLive ? null : named.Open();
        var frames = Noting(sound is null ? Live(call, settings) : Track.Of(sound, settings), answered);
        if (summary.IsOn)
            rows.Summarise(frames, named.Channel);
        else
            frames = rows.Passing(frames, named.Channel, rowsPerFlush);

        // The rows are printed as the frames are taken from the sequence.
        if (plot.IsGiven)
        {
            found = new(sound!, settings, new(frames, settings, sound!.Seconds), named.Name);
        }
        else if (!summary.IsOn)
        {
            foreach (var (index, _) in frames.Index())
            {
                if (index % rowsPerFlush == 0 && call.IsUnheard)
                    break;
            }
        }
    }

    /// <summary>Marks the models that have a value in some frame.</summary>
    private static IEnumerable<TrackFrame> Noting(IEnumerable<TrackFrame> frames, bool[] answered)
    {
        foreach (var frame in frames)
        {
            for (int m = 0; m < answered.Length; m++)
                answered[m] |= frame.Values[m] is not null;
            yield return frame;
        }
    }

    private IEnumerable<TrackFrame> Live(Call call, TrackSettings settings)
    {
        var options = sounds.Audio.Read(call, "-");
        var (reader, rate) = AudioFile.OpenLive(call.OpenInput(), options);
        var level = sounds.Level.Read();
        var frames = Track.OfLive(reader, rate, settings, level, options.StartSeconds);
        return reader is MonoReader { IsMixed: true } mixed ? Watching(frames, mixed, level, options) : frames;
    }

    /// <summary>A live stream may never end, so what its mean loses is judged every few seconds.</summary>
    private IEnumerable<TrackFrame> Watching(
        IEnumerable<TrackFrame> frames, MonoReader reader, Level level, AudioReadOptions part)
    {
        var mix = new ChannelMix(reader.Channels, part.OnWarning);
        sounds.Audio.HasMixed = true;
        double nextSeconds = part.StartSeconds + MixingCheckSeconds;
        foreach (var frame in frames)
        {
            if (frame.Seconds >= nextSeconds)
            {
                nextSeconds += MixingCheckSeconds;
                Check();
            }

            yield return frame;
        }

        Check();

        void Check()
        {
            mix.LossDb = reader.LossDb;
            mix.Check(level);
        }
    }

    private sealed record Found(Sound Sound, TrackSettings Settings, TrackOverview Overview, string Name);
}

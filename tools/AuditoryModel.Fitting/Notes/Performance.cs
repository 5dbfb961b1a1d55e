namespace AuditoryModel.Fitting;

/// <summary>A note that can be heard in a frame. <paramref name="Onset"/> is 1 at its start, and 0 from two frames away.</summary>
internal readonly record struct TruePitch(int Frame, float Midi, float Onset, float Rms);

/// <summary>Plays parts as people would: each in its own tuning and tone, with vibrato, slides and swells.</summary>
internal sealed class Performance(Random random)
{
    public const int Frames = (int)(Composer.Seconds / PitchGrid.HopSeconds);
    private const int Hop = PitchGrid.Hop * NoteSample.RateHz / ModelRate.Hz;
    private const int Block = 32;

    /// <summary>A note this far below the loudest of its frame, or below its own start, no longer counts as sounding.</summary>
    private const double MaskedDb = -26;
    private const double FadedDb = -36;

    private readonly double tuning = random.Between(-0.5, 0.5);
    private readonly double mistuning = random.Chance(0.08) ? 0.25 : random.Chance(0.25) ? 0 : random.Between(0.02, 0.12);
    private readonly List<TruePitch> pitches = [];

    public float[] Samples { get; } = new float[Frames * Hop];

    public TruePitch[] Audible() =>
    [
        .. pitches.GroupBy(pitch => pitch.Frame).OrderBy(frame => frame.Key)
            .SelectMany(frame => frame.Where(pitch => pitch.Rms > Draws.Gain(MaskedDb) * frame.Max(other => other.Rms))),
    ];

    public void Play(Part part)
    {
        bool isSustained = part.Instrument.Kind == InstrumentKind.Sustained;
        bool isExpressive = isSustained && random.Chance(0.7);
        var manner = new Manner(
            Shift: random.Chance(0.5) ? 0 : random.Between(-4, 4),
            Vibrato: isExpressive && random.Chance(0.45) ? random.Scale(0.06, 0.7) : 0,
            Slide: isExpressive ? random.Between(0, 0.35) : 0,
            Drift: isExpressive ? random.Between(0, 0.1) : 0,
            SwellDb: isExpressive ? random.Between(0, 4) : 0,
            ReleaseSeconds: random.Scale(0.008, 0.09));
        var samples = new float[Samples.Length];
        foreach (var stroke in part.Strokes)
            Play(stroke, part.Instrument, manner, samples);
        if (random.Chance(0.7))
            Acoustics.Colour(samples, random);
        for (int n = 0; n < samples.Length; n++)
            Samples[n] += samples[n];
    }

    private void Play(Stroke stroke, Instrument instrument, Manner manner, float[] output)
    {
        bool isDrum = instrument.Kind == InstrumentKind.Drums;
        double midi = stroke.Midi + tuning + random.Normal(mistuning);
        if (midi is < 20.7 or > 108.3 || midi < instrument.LowestMidi - 4 || midi > instrument.HighestMidi + 4)
            return;
        double aim = midi + manner.Shift + random.Between(-1, 1);
        var note = instrument.Notes.MinBy(note => Math.Abs(note.Midi - aim))!;
        double vibratoHz = random.Between(4.5, 7);
        double driftHz = random.Scale(0.3, 2.5);
        double swellHz = random.Scale(0.2, 1.5);
        double phase = random.Between(0, 2 * Math.PI);
        double slide = random.Normal(manner.Slide);

        // The note ends early enough for its release to lie within the sample.
        double length = Math.Min(stroke.End - stroke.Start, (NoteSample.Seconds - 0.25) / Math.Pow(2, (midi - note.Midi) / 12));
        double position = 0;
        double gain = 0;
        int first = (int)Math.Round(stroke.Start * NoteSample.RateHz / Block) * Block;
        for (int start = first; start < output.Length; start += Block)
        {
            double seconds = (double)(start - first) / NoteSample.RateHz;
            double pitch = midi + slide * Math.Exp(-seconds / 0.04) + manner.Drift * Wave(driftHz)
                + manner.Vibrato * Math.Min(1, seconds / 0.2) * Wave(vibratoHz);
            double speed = Math.Pow(2, (pitch - note.Midi) / 12);
            double release = Math.Max(0, seconds - length) / manner.ReleaseSeconds;
            if (release > 7 || position + Block * speed + 4 >= NoteSample.Length)
                break;
            double nextGain = Draws.Gain(stroke.Db + manner.SwellDb * Wave(swellHz)) * Math.Exp(-release);
            if (start >= 0)
                Add(note.Samples, position, speed, (float)gain, (float)nextGain, output.AsSpan(start, Block));
            if (start >= 0 && start % Hop == 0 && seconds < length && !isDrum)
            {
                double rms = seconds < 0.1 ? 1 : note.RmsAt((int)position);
                double onset = Math.Clamp(2 - seconds / PitchGrid.HopSeconds, 0, 1);
                if (rms > Draws.Gain(FadedDb))
                    pitches.Add(new(start / Hop, (float)pitch, (float)onset, (float)(rms * nextGain)));
            }

            position += Block * speed;
            gain = nextGain;

            double Wave(double hz) => Math.Sin(2 * Math.PI * hz * seconds + phase * hz);
        }
    }

    /// <summary>Reads a sample at another speed, by Catmull and Rom's cubic.</summary>
    private static void Add(float[] source, double position, double speed, float fromGain, float toGain, Span<float> output)
    {
        for (int n = 0; n < output.Length; n++, position += speed)
        {
            var near = source.AsSpan((int)position, 4);
            float t = (float)(position - (int)position);
            float cubic = 3 * (near[1] - near[2]) + near[3] - near[0];
            float square = 2 * near[0] - 5 * near[1] + 4 * near[2] - near[3];
            float value = near[1] + t / 2 * (near[2] - near[0] + t * (square + t * cubic));
            output[n] += value * float.Lerp(fromGain, toGain, (float)n / output.Length);
        }
    }

    /// <summary>How one player plays. <paramref name="Shift"/> takes another key's sample, which moves its resonances.</summary>
    private sealed record Manner(double Shift, double Vibrato, double Slide, double Drift, double SwellDb, double ReleaseSeconds);
}

namespace AuditoryModel.Fitting;

internal enum InstrumentKind
{
    Piano,
    Guitar,

    /// <summary>Anything else that dies away.</summary>
    Struck,
    Sustained,
    Drums,
}

/// <summary>The recording of one note, whose loudest 46 ms have an RMS of 1.</summary>
internal sealed record NoteSample(double Midi, float[] Samples)
{
    public const int RateHz = ModelRate.Hz / 2;
    public const double Seconds = 2.6;
    public const int Length = (int)(Seconds * RateHz);
    private const int Block = 1024;

    /// <summary>Null if the samples are silent.</summary>
    public static NoteSample? Of(double midi, float[] samples)
    {
        double loudest = Enumerable.Range(0, samples.Length / Block).Max(block => Rms(samples, block * Block));
        return loudest > 1e-5 ? new(midi, Array.ConvertAll(samples, sample => (float)(sample / loudest))) : null;
    }

    public double RmsAt(int position) => Rms(Samples, Math.Clamp(position - Block / 2, 0, Samples.Length - Block));

    private static double Rms(float[] samples, int start) => SampleStatistics.Of(samples.AsSpan(start, Block)).Rms;
}

internal sealed record Instrument(InstrumentKind Kind, NoteSample[] Notes)
{
    public double LowestMidi { get; } = Notes.Min(note => note.Midi) - 2;

    public double HighestMidi { get; } = Notes.Max(note => note.Midi) + 2;
}

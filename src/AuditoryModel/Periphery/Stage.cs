namespace AuditoryModel;

/// <summary>Processes the next samples of one stream in place, and keeps what it needs of the past.</summary>
/// <param name="samples">Any number of samples at 44.1 kHz. Where there are channels, they are interleaved.</param>
public delegate void StageProcessor(Span<float> samples);

/// <summary>
/// The settings of one stage of the ear. They are immutable, and start a new processor for each stream. The defaults assume
/// nothing about a stage; stating more lets long sounds be shared among cores.
/// </summary>
public abstract record Stage
{
    private protected Stage()
    {
    }

    /// <summary>The rate at which every stage works, in Hz.</summary>
    public static int SampleRate => ModelRate.Hz;

    /// <summary>Whether twice the input gives twice the output, so that a level can be applied afterwards.</summary>
    public virtual bool ScalesWithLevel => false;

    /// <summary>How long the stage takes to forget its start. By default it never does.</summary>
    public virtual double SettlingSeconds => double.PositiveInfinity;

    /// <summary>An unstable stage would otherwise show only as a NaN at the far end of the chain.</summary>
    internal static void RequireFinite(ReadOnlySpan<float> output, string stage)
    {
        if (!double.IsFinite(SampleStatistics.Of(output).Sum))
            throw new BadInputException($"the {stage} gave a sample that is NaN or infinite; check that it is stable");
    }
}

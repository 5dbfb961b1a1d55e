namespace AuditoryModel;

/// <summary>Where the channels of a filterbank lie, and how they are dealt into vectors.</summary>
internal sealed class ChannelLayout(double[] centresHz, VectorWidth width)
{
    public double[] CentresHz => centresHz;

    public VectorWidth Width => width;

    public int Lanes => (int)width;

    /// <summary>A group is as many neighbouring channels as fill one vector.</summary>
    public int Groups { get; } = (centresHz.Length + (int)width - 1) / (int)width;

    /// <summary>The number of channels whose centres lie below a frequency.</summary>
    public int CountBelow(double hz)
    {
        int count = 0;
        while (count < centresHz.Length && centresHz[count] < hz)
            count++;
        return count;
    }

    /// <summary>The number of channels that a group really has; the last may have spare lanes.</summary>
    public int ChannelsIn(int group) => Math.Min(Lanes, centresHz.Length - group * Lanes);
}

namespace AuditoryModel.Interop;

/// <summary>The mean of interleaved channels. A block may end in the middle of a frame.</summary>
internal sealed class Downmix(int channels)
{
    private float sum;
    private int summed;

    public int Channels { get; } = (int)BadInputException.Within(channels, 1, Limits.MaxAudioChannels, "the number of channels");

    /// <summary>Writes a sample for each frame that is completed, and returns how many.</summary>
    public int Mix(ReadOnlySpan<float> interleaved, Span<float> mono)
    {
        int count = 0;
        foreach (float sample in interleaved)
        {
            sum += sample;
            summed++;
            if (summed < Channels)
                continue;
            mono[count] = sum / Channels;
            count++;
            sum = 0;
            summed = 0;
        }

        return count;
    }
}

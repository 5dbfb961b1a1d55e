namespace AuditoryModel;

/// <summary>The channels in which pitch is tracked.</summary>
internal static class PitchChannels
{
    // Neighbours closer than this say much the same, and above this frequency they hold little but noise.
    private const double SpacingErb = 0.6;
    private const double HighestHz = 5000;

    /// <summary>Their places among some channels. Among themselves, they are all.</summary>
    public static int[] Among(double[] centresHz)
    {
        var chosen = new List<int> { 0 };
        for (int channel = 1; channel < centresHz.Length && centresHz[channel] < HighestHz; channel++)
        {
            if (centresHz[channel] - centresHz[chosen[^1]] >= SpacingErb * CochleaSettings.ErbHz(centresHz[channel]))
                chosen.Add(channel);
        }

        return [.. chosen];
    }
}

namespace AuditoryModel;

/// <summary>
/// A frame's spectrum, cut at its valleys into lines, in order of frequency. A line is one partial, or several too close to
/// part. Its width keeps what is then lost, so that nothing jumps as two partials merge. One set is filled again for each frame.
/// </summary>
internal sealed class SpectralLines
{
    public const int Most = 160;

    /// <summary>Lines more than 50 dB below the strongest are left out, so that noise and lossy coding change little.</summary>
    public const double FaintestPower = 1e-5;

    public int Count { get; set; }

    /// <summary>The centroid of each line's power.</summary>
    public float[] Hz { get; } = new float[Most];

    /// <summary>The strongest is about 1.</summary>
    public float[] Power { get; } = new float[Most];

    /// <summary>The distance between two equal partials whose line would be as wide; 0 for one steady partial.</summary>
    public float[] WidthHz { get; } = new float[Most];

    /// <summary>The share of the band's power that the lines hold: nearly 1 for tones, and little for broad noise.</summary>
    public double TonalShare { get; set; }
}

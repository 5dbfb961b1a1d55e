namespace AuditoryModel;

/// <summary>The frames and the bins of pitch on which notes are looked for.</summary>
internal static class PitchGrid
{
    /// <summary>Samples at the model's rate from one frame's centre to the next: 23 ms.</summary>
    public const int Hop = 1024;

    public const double HopSeconds = (double)Hop / ModelRate.Hz;

    /// <summary>Notes are told by their partials below 5 kHz, so spectra are taken at a quarter of the model's rate.</summary>
    public const int RateHz = ModelRate.Hz / Chain.FineFactor;

    public const int BinsPerSemitone = 3;

    /// <summary>From a bin below A0 to a bin above C8.</summary>
    public const int NoteBins = 88 * BinsPerSemitone;

    /// <summary>The same, and on to 5.3 kHz for the partials.</summary>
    public const int PartialBins = NoteBins + 12;

    private const double LowestMidi = 21 - 1.0 / BinsPerSemitone;

    public static double MidiOfHz(double hz) => 69 + 12 * Math.Log2(hz / 440);

    public static double HzOfMidi(double midi) => 440 * Math.Pow(2, (midi - 69) / 12);

    public static double MidiOfBin(double bin) => LowestMidi + bin / BinsPerSemitone;

    public static double BinOfMidi(double midi) => (midi - LowestMidi) * BinsPerSemitone;

    /// <summary>The whole number of bins nearest to a ratio of frequencies.</summary>
    public static int BinsOfRatio(double ratio) => (int)Math.Round(12 * BinsPerSemitone * Math.Log2(ratio));
}

namespace AuditoryModel;

/// <summary>
/// The power of the channels below a few frequencies, block by block, beside its latest peaks. A voice's fundamental is weak
/// around its onset and in the ring after it, although the sound there may be periodic, or loud with hiss.
/// </summary>
/// <param name="centresHz">The rows.</param>
/// <param name="blockSeconds">The time between blocks.</param>
/// <param name="keptBlocks">How many stay readable.</param>
/// <param name="constants">How fast the peaks are forgotten, and the top of the lowest band.</param>
internal sealed class BandLevels(double[] centresHz, double blockSeconds, int keptBlocks, PitchConstants constants)
{
    /// <summary>The peaks are read this far ahead, so that they hold the vowel that an onset leads to.</summary>
    public const double AheadSeconds = 0.05;

    /// <summary>Each reaches an octave higher than the one before, and the last holds every row.</summary>
    private const int Bands = 4;

    private readonly Powers[] blocks = new Powers[keptBlocks * Bands];
    private readonly double quickDecay = Math.Pow(10, -constants.SyllableDecayDbPerSecond * blockSeconds / 10);
    private readonly double slowDecay = Math.Pow(10, -constants.PhraseDecayDbPerSecond * blockSeconds / 10);
    private long count;

    /// <summary>Takes the power of each row in the next block.</summary>
    public void Add(ReadOnlySpan<float> powers)
    {
        double sum = 1e-30;
        int row = 0;
        for (int band = 0; band < Bands; band++)
        {
            for (; row < powers.Length && (band == Bands - 1 || centresHz[row] < TopHz(band)); row++)
                sum += powers[row];
            var before = At(count - 1, band);
            At(count, band) = new(sum, Math.Max(sum, quickDecay * before.Syllable), Math.Max(sum, slowDecay * before.Phrase));
        }

        count++;
    }

    /// <summary>How far the lowest band that holds a fundamental lies below its peaks, at a time.</summary>
    public (double SyllableDb, double PhraseDb) Fall(double seconds, double fundamentalHz)
    {
        int band = 0;
        while (band < Bands - 1 && 1.2 * fundamentalHz > TopHz(band))
            band++;
        double place = Math.Max(0, seconds / blockSeconds - 0.5);
        double power = double.Lerp(At((long)place, band).Now, At((long)place + 1, band).Now, place % 1);
        var present = At((long)place + 1, band);
        var ahead = At((long)(place + AheadSeconds / blockSeconds), band);
        return (10 * Math.Log10(present.Syllable / power), 10 * Math.Log10(ahead.Phrase / power));
    }

    private double TopHz(int band) => constants.LowestBandHz * (1 << band);

    private ref Powers At(long block, int band) => ref blocks[(block + keptBlocks) % keptBlocks * Bands + band];

    private readonly record struct Powers(double Now, double Syllable, double Phrase);
}

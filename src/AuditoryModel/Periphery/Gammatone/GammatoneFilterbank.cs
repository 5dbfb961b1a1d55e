namespace AuditoryModel;

/// <summary>The gammatones as a stage of their own, for a tap or for other hair cells.</summary>
internal sealed record GammatoneFilterbank : Filterbank
{
    public override bool ScalesWithLevel => true;

    /// <summary>After this the slowest channel has forgotten its start to better than -130 dB.</summary>
    public override double SettlingSeconds => 0.155;

    /// <summary>Averaged over the pass band by power, the delay is 7/8 of that at the centre, 4/(2π·bandwidth).</summary>
    public override double DelaySeconds(double centreHz) =>
        3.5 / (2 * Math.PI * GammatoneCoefficients.BandwidthErb * CochleaSettings.ErbHz(centreHz));

    public override FilterbankProcessor Start(IReadOnlyList<double> centresHz) =>
        new MembraneStream(new([.. centresHz], VectorWidths.Best)).Process;

    public override string ToString() => "gammatone";

    /// <summary>The bank works in whole runs. One that is not yet full is run on a copy of the state, and again later.</summary>
    private sealed class MembraneStream(ChannelLayout layout)
    {
        private const int Run = GammatoneCoefficients.Run;
        private readonly GammatoneBank bank = new(GammatoneCoefficients.For(layout));
        private readonly GammatoneBank trial = new(GammatoneCoefficients.For(layout));
        private readonly float[] run = new float[Run];
        private readonly float[] tile = new float[Run * layout.Lanes];
        private int filled;

        public void Process(ReadOnlySpan<float> input, Span<float> channels)
        {
            int width = layout.CentresHz.Length;
            while (!input.IsEmpty)
            {
                int count = Math.Min(input.Length, Run - filled);
                input[..count].CopyTo(run.AsSpan(filled));
                var runner = filled + count == Run ? bank : trial.WithStateOf(bank);
                for (int group = 0; group < layout.Groups; group++)
                {
                    runner.ProcessMembrane(group, run, tile);
                    for (int n = 0; n < count; n++)
                    {
                        var lanes = tile.AsSpan((filled + n) * layout.Lanes, layout.ChannelsIn(group));
                        lanes.CopyTo(channels[(n * width + group * layout.Lanes)..]);
                    }
                }

                filled = (filled + count) % Run;
                input = input[count..];
                channels = channels[(count * width)..];
            }
        }
    }
}

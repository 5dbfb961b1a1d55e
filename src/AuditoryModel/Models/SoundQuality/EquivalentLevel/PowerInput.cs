namespace AuditoryModel;

/// <summary>The mean square pressure, which <see cref="EquivalentLevel"/> reads.</summary>
internal sealed record PowerInput(FrequencyWeighting Weighting) : ModelInput
{
    public override double[] Measure(Sound sound, Model[] models)
    {
        var level = sound.Level;
        var extent = sound.AudibleExtent;
        double db = Weighting switch
        {
            FrequencyWeighting.A => 10 * Math.Log10(AWeighting.MeanSquare(extent.Pressure(level, withEnds: level.IsFullScale))),
            _ => level.IsFullScale ? 20 * Math.Log10(extent.WholeRms * extent.Gain(level)) : level.Db,
        };
        return Array.ConvertAll(models, _ => db);
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) =>
        new Windowed(source.Pressure, Weighting == FrequencyWeighting.A ? new(ModelRate.Hz) : null);

    private sealed class Windowed(PressureHistory pressure, AWeighting? filter) : ModelFollower
    {
        private readonly PressureHistory weighted = filter is null ? pressure : new();
        private readonly float[] filtered = new float[Chain.BlockLength];

        public override void Feed(ReadOnlySpan<float> block)
        {
            if (filter is null)
                return;
            block.CopyTo(filtered);
            filter.Process(filtered);
            weighted.Add(filtered);
        }

        public override void Read(long centre, double gain, Span<double> values)
        {
            // Digital silence has no level, though rounding leaves a trace of a steady offset, which rings where it ends.
            const int Ringing = 256;
            long clearOfEnd = Math.Min(centre, pressure.Count - Window / 2 - Ringing);
            var window = SampleStatistics.Of(pressure.Around(clearOfEnd, Window));
            bool isSilent = window.Rms <= 1e-6 * Math.Abs(window.Mean);
            bool isSameWindow = filter is null && clearOfEnd == centre;
            double rms = isSameWindow ? window.Rms : SampleStatistics.Of(weighted.Around(centre, Window)).Rms;
            values.Fill(isSilent || rms == 0 ? double.NaN : 20 * Math.Log10(rms * gain));
        }
    }
}

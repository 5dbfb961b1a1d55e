namespace AuditoryModel;

/// <summary>Finds the level of full scale from a recording of a calibrator.</summary>
internal static class Calibrator
{
    private const int FrameLength = ModelRate.Hz / 10;
    private const int LeastFrames = 5;
    private const double MostSpreadDb = 1;
    private const double MostMixingLossDb = 0.1;
    private const double MostImpurityDb = 0.1;
    private const int SpectrumLength = 4096;

    /// <summary>The median of its frames is taken, which ignores the knocks of fitting it to the microphone.</summary>
    public static double FullScaleDb(Sound recording, double dbSpl)
    {
        BadInputException.Within(dbSpl, 20, 160, "the calibrator's level", "dB SPL");

        // A pass of its own finds the loss, since the extent would also warn of it.
        if (recording.Mix is { } mix && recording.Signal.IsWithin(double.PositiveInfinity) && mix.LossDb > MostMixingLossDb)
        {
            throw new BadInputException(
                "has channels that differ; choose the calibrator's with --channel or --calibrator-channel");
        }

        recording.Extent.Require(LeastFrames * FrameLength);
        const double TrialDb = 100;
        using var pressure = recording.Extent.OpenSounding(Level.FullScale(TrialDb));
        var frame = new float[FrameLength];
        var levelsDb = new List<double>();
        var impuritiesDb = new List<double>();
        var fft = new RealFft(Windows.Hann(SpectrumLength), SpectrumLength, SpectrumLength / 2);
        while (pressure.Fill(frame) == frame.Length)
        {
            levelsDb.Add(20 * Math.Log10(SampleStatistics.Of(frame).Rms));
            fft.Forward(frame);
            impuritiesDb.Add(ImpurityDb(fft.Power));
        }

        levelsDb.Sort();
        double medianDb = levelsDb[levelsDb.Count / 2];
        if (2 * levelsDb.Count(db => Math.Abs(db - medianDb) <= MostSpreadDb / 2) <= levelsDb.Count)
            throw new BadInputException("is not a steady tone for most of its length, as a calibrator is; cut it to the tone");
        if (impuritiesDb.Order().ElementAt(impuritiesDb.Count / 2) is > MostImpurityDb and var impurityDb)
        {
            Warnings.Give(Invariant(
                $"the calibrator is not a pure tone: noise, hum or clipping adds {impurityDb:0.0} dB, so levels may be off"));
        }

        return TrialDb + dbSpl - medianDb;
    }

    /// <summary>By how much a spectrum's power exceeds that in the window's lobe around its peak.</summary>
    private static double ImpurityDb(float[] power)
    {
        const int LobeBins = 3;
        int peak = Array.IndexOf(power, Spans.Highest(power));
        var lobe = power.Take(Math.Max(0, peak - LobeBins)..(peak + LobeBins + 1));
        return 10 * Math.Log10(power.Sum() / lobe.Sum());
    }
}

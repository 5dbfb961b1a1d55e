namespace AuditoryModel;

/// <summary>The tones and noise of each frame, which <see cref="Tonalness"/> reads. Frames count by their loudness.</summary>
internal sealed record TonalnessInput(SoundField Field, bool KeepsAudibleEnds) : ModelInput
{
    private const int Hop = TonalnessFrame.Hop;

    public override double[] Measure(Sound sound, Model[] models)
    {
        var analysis = new TonalnessFrame(Field);
        var frame = new float[TonalnessFrame.Length];
        var extent = KeepsAudibleEnds ? sound.AudibleExtent : sound.Extent;
        using var reader = extent.OpenSounding(sound.Level);

        // A sound shorter than a frame stands in the middle of it.
        int margin = (int)Math.Max(0, (frame.Length - extent.SoundingLength) / 2);
        reader.Fill(frame.AsSpan(margin));
        double weighted = 0;
        double totalSone = 0;
        do
        {
            var (tonalness, sone) = analysis.Measure(frame);
            weighted += sone * tonalness;
            totalSone += sone;
            frame.AsSpan(Hop).CopyTo(frame);
        }
        while (reader.Fill(frame.AsSpan(frame.Length - Hop)) == Hop);

        if (analysis.WasOverloaded)
            Warnings.Give(QualityWarnings.Overloaded);
        if (totalSone == 0)
            Warnings.Give(QualityWarnings.Inaudible);
        return Array.ConvertAll(models, _ => totalSone > 0 ? weighted / totalSone : 0);
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) => new Framed(Field, source);

    /// <summary>Averages the frames within the window. They lie on a fixed grid, so each is measured once at any hop.</summary>
    private sealed class Framed(SoundField soundField, TrackSource source) : ModelFollower
    {
        private const int Reach = (Window - TonalnessFrame.Length) / 2;
        private readonly TonalnessFrame analysis = new(soundField);
        private readonly (double Tonalness, double Sone)[] frames = new (double, double)[Window / Hop];
        private readonly long?[] frameNumbers = new long?[Window / Hop];

        public override void Read(long centre, double gain, Span<double> values)
        {
            double weighted = 0;
            double totalSone = 0;
            for (long number = (Math.Max(0, centre - Reach) + Hop - 1) / Hop; number * Hop <= centre + Reach; number++)
            {
                int place = (int)(number % frames.Length);
                if (frameNumbers[place] != number)
                {
                    frames[place] = analysis.Measure(source.Pressure.Around(number * Hop, TonalnessFrame.Length, gain));
                    frameNumbers[place] = number;
                }

                weighted += frames[place].Sone * frames[place].Tonalness;
                totalSone += frames[place].Sone;
            }

            if (analysis.WasOverloaded)
                Warnings.Give(QualityWarnings.Overloaded);
            values.Fill(totalSone > 0 ? weighted / totalSone : 0);
        }
    }
}

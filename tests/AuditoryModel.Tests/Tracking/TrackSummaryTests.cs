namespace AuditoryModel.Tests;

public class TrackSummaryTests
{
    [Fact]
    public void The_weighted_mean_weights_each_frame_by_its_power()
    {
        TrackFrame[] frames = [new(0, 60, 200, [1]), new(1, 40, null, [102]), new(2, null, null, [null])];
        var summaries = Track.Summarise(frames);
        Assert.Equal(200, summaries[1].WeightedMean, 1e-9);
        Assert.Equal(51.5, summaries[2].Mean, 1e-9);
        Assert.Equal((100 * 1 + 102) / 101.0, summaries[2].WeightedMean, 1e-9);
    }

    [Fact]
    public void A_measure_with_no_values_has_no_means()
    {
        var pitch = Track.Summarise([new(0, 60, null, [])])[1];
        Assert.Equal(0, pitch.Count);
        Assert.Equal(double.NaN, pitch.Mean);
        Assert.Equal(double.NaN, pitch.WeightedMean);
    }

    [Fact]
    public void Percentiles_are_exact_up_to_the_size_of_the_sample()
    {
        const int Count = 262_144;
        Assert.Equal(0.95 * (Count - 1), Track.Summarise(Ramp(Count))[1].Percentile95, 1e-6);
    }

    [Fact]
    public void A_longer_track_takes_no_more_memory_and_keeps_its_ranks()
    {
        const int Count = 2_000_000;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Track.Summarise(Ramp(300_000));
        long between = GC.GetAllocatedBytesForCurrentThread();
        var pitch = Track.Summarise(Ramp(Count))[1];
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - between, 0, 1.1 * (between - before));

        Assert.Equal(Count, pitch.Count);
        Assert.Equal((Count - 1) / 2.0, pitch.Mean, 1e-6);
        Assert.Equal(0.05, pitch.Percentile5 / Count, 0.003);
        Assert.Equal(0.5, pitch.Median / Count, 0.003);
        Assert.Equal(0.95, pitch.Percentile95 / Count, 0.003);
        Assert.Equal(pitch, Track.Summarise(Ramp(Count))[1]);
    }

    private static IEnumerable<TrackFrame> Ramp(int count) =>
        Enumerable.Range(0, count).Select(n => new TrackFrame(n, 60, n, []));
}

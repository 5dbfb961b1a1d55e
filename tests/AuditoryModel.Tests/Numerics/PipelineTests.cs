namespace AuditoryModel.Tests;

public class PipelineTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Results_come_in_order_and_the_first_failure_in_its_turn(int threads)
    {
        using var limit = Cores.Limit(threads);
        var given = new List<int>();
        var results = Pipeline.Map(Enumerable.Range(0, 300), 300, n => n < 200 ? n * n : throw new BadInputException($"{n}"));
        Assert.Equal("200", Assert.Throws<BadInputException>(() => given.AddRange(results)).Message);
        Assert.Equal(Enumerable.Range(0, 200).Select(n => n * n), given);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_failure_to_read_reaches_the_caller(int threads)
    {
        using var limit = Cores.Limit(threads);
        var items = Enumerable.Range(0, 50).Select(n => n < 30 ? n : throw new IOException());
        Assert.Throws<IOException>(() => Pipeline.Map(items, 50, n => n).ToList());
    }

    [Fact]
    public void A_result_that_has_been_given_is_not_kept()
    {
        using var limit = Cores.Limit(1);
        var given = new List<WeakReference>();
        foreach (object result in Pipeline.Map(Enumerable.Range(0, 20), 20, _ => new object()))
        {
            given.Add(new(result));
            if (given.Count < 20)
                continue;
            GC.Collect();
            Assert.DoesNotContain(given[..15], earlier => earlier.IsAlive);
        }
    }

    [Fact]
    public void A_caller_who_stops_leaves_the_rest_unread()
    {
        using var limit = Cores.Limit(4);
        int read = 0;
        Assert.Equal([0, 1, 2], Pipeline.Map(Enumerable.Range(0, 1000).Select(_ => read++), 1000, n => n).Take(3));
        Assert.InRange(read, 3, 3 + 2 * 4);
    }
}

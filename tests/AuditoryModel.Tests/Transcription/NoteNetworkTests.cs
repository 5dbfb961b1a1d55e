using AuditoryModel.Fitting;

namespace AuditoryModel.Tests;

public class NoteNetworkTests
{
    [Theory]
    [InlineData(4, 3)]
    [InlineData(8, 3)]
    [InlineData(16, 3)]
    [InlineData(4, Layer.Channels)]
    [InlineData(8, Layer.Channels)]
    [InlineData(16, Layer.Channels)]
    public void A_layer_equals_a_plain_convolution(int lanes, int channels)
    {
        var random = new Random(lanes);
        Source[] places = [new(0, 0, 0), new(-1, 5, 0), new(1, -7, 0)];
        var sources = places.SelectMany(place => Enumerable.Range(0, channels).Select(c => place with { Channel = c }));
        var layer = new Layer([.. sources], isRectified: true);
        var input = new Planes(frames: 4, PitchGrid.NoteBins, channels, reach: 7);
        Randomise(layer.Parameters, random);
        for (int frame = 3; frame <= 5; frame++)
        {
            Randomise(input.Frame(frame), random);
            foreach (ref float value in input.Frame(frame))
                value *= random.Next(8) == 0 ? 1 : 0;
        }

        var output = new float[PitchGrid.NoteBins * Layer.Channels];
        layer.Apply((VectorWidth)lanes, input, frame: 4, output);

        foreach (var (place, value) in output.Index())
        {
            var (bin, channel) = Math.DivRem(place, Layer.Channels);
            double sum = layer.Parameters[layer.Sources.Length * Layer.Channels + channel];
            foreach (var (s, source) in layer.Sources.Index())
            {
                int from = bin + source.Bins;
                float read =
                    from is >= 0 and < PitchGrid.NoteBins ? input.Frame(4 + source.Frames)[channels * from + source.Channel] : 0;
                sum += layer.Parameters[s * Layer.Channels + channel] * read;
            }

            Assert.Equal(Math.Max(0, sum), value, 1e-5);
        }
    }

    [Fact]
    public void A_short_fit_learns_and_repeats_from_its_seed()
    {
        var instruments = Enumerable.Range(0, 2).Select(seed => InventedInstruments.Create(new(seed))).ToList();
        var orchestra = Enum.GetValues<InstrumentKind>()
            .SelectMany(kind => instruments.Select(instrument => instrument with { Kind = kind }))
            .ToLookup(instrument => instrument.Kind);
        var fit = new NoteFit(seed: 1, clips: 1, steps: 12);
        var clips = fit.Clips(orchestra);
        var fitted = fit.Fit(clips, (_, _, _) => { });
        var again = fit.Fit(fit.Clips(orchestra), (_, _, _) => { });
        Assert.Equal(fitted.Layers[0].Parameters, again.Layers[0].Parameters);

        var unfitted = new NoteFit(seed: 1, clips: 1, steps: 0).Fit(clips, (_, _, _) => { });
        Assert.True(Loss(fitted) < Loss(unfitted));

        double Loss(NoteNetwork network)
        {
            var pass = new Backpropagation(network);
            pass.Add(clips[0], firstFrame: 60);
            return pass.Loss;
        }
    }

    private static void Randomise(Span<float> values, Random random)
    {
        foreach (ref float value in values)
            value = random.NextSingle() - 0.5f;
    }
}

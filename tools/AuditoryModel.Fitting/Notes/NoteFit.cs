using System.Runtime.InteropServices;

namespace AuditoryModel.Fitting;

/// <summary>Fits the <see cref="NoteNetwork"/> to music that is made up from a seed, by Adam (Kingma and Ba 2015).</summary>
internal sealed class NoteFit(int seed, int clips, int steps)
{
    private const int InventedCount = 200;
    private const int Workers = 2;
    private const int ExcerptsPerWorker = 4;
    private const double HighestRate = 0.004;
    private const int WarmUpSteps = 150;
    private const double WeightDecay = 0.02;

    public static ILookup<InstrumentKind, Instrument> Orchestra(string[] fonts, int seed)
    {
        var sampled = Cores.Map([.. fonts.Index()], font => FontInstruments.Render(font.Item, new(seed + font.Index)));
        var invented = Cores.Map([.. Enumerable.Range(0, InventedCount)], index => InventedInstruments.Create(new(seed + 100 + index)));
        return sampled.SelectMany(instruments => instruments).Concat(invented).ToLookup(instrument => instrument.Kind);
    }

    public static void Write(NoteNetwork network, string path) => IO.OutputFile.Write(path, stream =>
    {
        foreach (var layer in network.Layers)
            stream.Write(MemoryMarshal.AsBytes(layer.Parameters));
    });

    public Clip[] Clips(ILookup<InstrumentKind, Instrument> orchestra) =>
        Cores.Map([.. Enumerable.Range(0, clips)], index => Clip.Of(orchestra, 1_000_000 * seed + index));

    /// <summary>Fits a network. <paramref name="onProgress"/> is told the step and the recent squared error of a frame.</summary>
    public NoteNetwork Fit(Clip[] music, Action<NoteNetwork, int, double> onProgress)
    {
        var random = new Random(seed);
        var network = Start(random);
        Backpropagation[] workers = [.. Enumerable.Range(0, Workers).Select(_ => new Backpropagation(network))];
        var moments = Array.ConvertAll(network.Layers, layer => new (double Mean, double Square)[layer.Parameters.Length]);
        int lastStart = Performance.Frames - Backpropagation.ScoredFrames - 2 * network.Reach;
        double loss = 0;
        for (int step = 1; step <= steps; step++)
        {
            Cores.Map([.. workers.Select(worker => (Worker: worker, Random: new Random(random.Next())))], turn =>
            {
                turn.Worker.Reset();
                for (int excerpt = 0; excerpt < ExcerptsPerWorker; excerpt++)
                    turn.Worker.Add(turn.Random.OneOf(music), turn.Random.Next(lastStart + 1));
                return turn.Worker;
            });
            double rate = HighestRate * Math.Min((double)step / WarmUpSteps, Math.Min(1, 1.6 * (1 - (double)step / steps)));
            foreach (var (l, layer) in network.Layers.Index())
                Update(layer, [.. workers.Select(worker => worker.Gradients[l])], moments[l], rate, step);

            const int Reported = 500;
            loss += workers.Sum(worker => worker.Loss) / (Workers * ExcerptsPerWorker * Backpropagation.ScoredFrames * Reported);
            if (step % Reported == 0)
            {
                onProgress(network, step, loss);
                loss = 0;
            }
        }

        return network;
    }

    /// <summary>The hidden layers start by passing their input on, so that depth costs no time to learn.</summary>
    private static NoteNetwork Start(Random random)
    {
        var network = new NoteNetwork();
        foreach (var (l, layer) in network.Layers.Index())
        {
            bool isHidden = l > 0 && l < network.Layers.Length - 1;
            double deviation = (isHidden ? 0.4 : 1.4) / Math.Sqrt(layer.Sources.Length);
            foreach (ref float weight in layer.Parameters[..^Layer.Channels])
                weight = (float)random.Normal(deviation);
            for (int c = 0; isHidden && c < Layer.Channels; c++)
                layer.Parameters[c * Layer.Channels + c] += 1;
        }

        // Few bins hold a note.
        network.Layers[^1].Parameters[^Layer.Channels..].Fill(-4);
        return network;
    }

    private static void Update(Layer layer, AlignedBuffer<float>[] gradients, (double Mean, double Square)[] moments, double rate, int step)
    {
        const double MeanMemory = 0.9;
        const double SquareMemory = 0.99;
        var parameters = layer.Parameters;
        int weights = parameters.Length - Layer.Channels;
        double stride = rate * Math.Sqrt(1 - Math.Pow(SquareMemory, step)) / (1 - Math.Pow(MeanMemory, step));
        for (int i = 0; i < parameters.Length; i++)
        {
            double slope = 0;
            foreach (var gradient in gradients)
                slope += gradient.Span[i < weights ? i : ^(parameters.Length - i)];
            ref var moment = ref moments[i];
            moment.Mean = double.Lerp(slope, moment.Mean, MeanMemory);
            moment.Square = double.Lerp(slope * slope, moment.Square, SquareMemory);
            double decay = i < weights ? rate * WeightDecay * parameters[i] : 0;
            parameters[i] -= (float)(stride * moment.Mean / (Math.Sqrt(moment.Square) + 1e-6) + decay);
        }
    }
}

using System.Numerics;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Scores every bin of every frame: whether a note sounds there, and whether one starts. The first layer reads the maps at
/// the bin's harmonics and subharmonics, as in Bittner et al. (2022). The others weigh a bin against the notes that could
/// explain it, and against the frames around it. All bins share the weights, so no tuning is preferred.
/// </summary>
internal sealed class NoteNetwork
{
    /// <summary>The last layer's channels that hold the two scores, as log odds.</summary>
    public const int Sounding = 0;
    public const int Onset = 1;

    private const int MapReach = 132;
    private const int LayerReach = 72;

    public Layer[] Layers { get; } =
    [
        new([.. Harmonics()], isRectified: true),
        Hidden((0, 0), (0, -1), (0, 1), (-1, 0), (1, 0)),
        Hidden((0, 0), (0, Bins(1 / 2.0)), (0, Bins(1 / 3.0)), (0, Bins(1 / 4.0)), (0, Bins(2))),
        Hidden((0, 0), (0, -2), (0, 2), (-2, 0), (2, 0)),
        Hidden((0, 0), (0, Bins(1 / 2.0)), (-6, 0), (6, 0)),
        new([.. AllChannels((0, 0))], isRectified: false),
    ];

    /// <summary>With the weights that the fitting tool found.</summary>
    public static NoteNetwork Fitted => field ??= Read(typeof(NoteNetwork).Assembly.GetManifestResourceStream("notes.weights")!);

    /// <summary>How many frames before and after a frame its scores depend on.</summary>
    public int Reach => Layers.Sum(layer => layer.Reach);

    /// <summary>Reads the layers' parameters, as little-endian floats, and closes the stream.</summary>
    public static NoteNetwork Read(Stream weights)
    {
        using var stream = weights;
        var network = new NoteNetwork();
        foreach (var layer in network.Layers)
            stream.ReadExactly(MemoryMarshal.AsBytes(layer.Parameters));
        return network;
    }

    /// <summary>Room for the maps, and then for the output of each layer.</summary>
    public Planes[] Buffers(int frames) => Buffers(_ => frames);

    /// <summary>The same for a stream, of which each layer needs only the frames within its reach.</summary>
    public Planes[] RollingBuffers() => Buffers(reach => (int)BitOperations.RoundUpToPowerOf2((uint)(2 * reach + 1)));

    private Planes[] Buffers(Func<int, int> framesForReach) =>
    [
        new(framesForReach(Layers[0].Reach), PitchGrid.PartialBins, PitchMaps.Count, MapReach),
        .. Layers.Skip(1).Select(reader => reader.Reach).Append(0)
            .Select(reach => new Planes(framesForReach(reach), PitchGrid.NoteBins, Layer.Channels, LayerReach)),
    ];

    private static int Bins(double ratio) => PitchGrid.BinsOfRatio(ratio);

    private static Layer Hidden(params (int Frames, int Bins)[] places) =>
        new([.. places.SelectMany(AllChannels)], isRectified: true);

    private static IEnumerable<Source> AllChannels((int Frames, int Bins) place) =>
        Enumerable.Range(0, Layer.Channels).Select(channel => new Source(place.Frames, place.Bins, channel));

    private static IEnumerable<Source> Harmonics()
    {
        double[] low = [1, 2, 3];
        double[] main = [1, 2, 3, 4, 5, 6];
        double[] others = [7, 8, 9, 10, 11, 1 / 2.0, 1 / 3.0, 1 / 4.0, 2 / 3.0, 3 / 2.0, 5 / 2.0];
        return
        [
            .. At([.. main, .. others], 0, 0, PitchMap.LongPeaks, PitchMap.Peaks, PitchMap.Prominence),
            .. At(main, 0, 0, PitchMap.Level, PitchMap.ShortLevel),
            .. At(low, 0, -1, PitchMap.LongPeaks, PitchMap.Peaks),
            .. At([.. main, 7, 8], 0, 1, PitchMap.Peaks),
            .. At(low, 0, 1, PitchMap.LongPeaks),
            .. At(main, -1, 0, PitchMap.ShortLevel),
            .. At(low, 1, 0, PitchMap.ShortLevel),
            .. At([1 / 3.0, 1 / 2.0, 2 / 3.0, 1, 3 / 2.0, 2, 3], 0, 0, PitchMap.EarSpectrum, PitchMap.EarCorrelation),
            new(0, 0, (int)PitchMap.Height),
        ];

        static IEnumerable<Source> At(double[] ratios, int frames, int bins, params PitchMap[] maps) =>
            ratios.SelectMany(ratio => maps.Select(map => new Source(frames, Bins(ratio) + bins, (int)map)));
    }
}

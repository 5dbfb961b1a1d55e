using System.Reflection;
using NLayer;

namespace AuditoryModel.IO;

/// <summary>
/// NLayer 3.0.1 leaves the highest band of short blocks out of its table of windows, so all three windows take the gain of the
/// first, and attacks come out wrong. This fills in that band. The names are constants, so trimming keeps the members.
/// </summary>
internal static class NLayerRepair
{
    private const int LinesPerWindow = 192;
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    public static MpegFrameDecoder CreateDecoder(int sampleRate)
    {
        var decoder = new MpegFrameDecoder();
        var type = Type.GetType("NLayer.Decoder.LayerIIIDecoder, NLayer");
        if (type is null)
            return decoder;
        object? layer3 = Activator.CreateInstance(type, nonPublic: true);
        if (type.GetField("_cbwLookupS", Private)?.GetValue(layer3) is not byte[] windowOfLine)
            return decoder;

        int first = FirstLineOfHighestBand(sampleRate);
        int width = LinesPerWindow - first;
        for (int window = 0; window < 3; window++)
            windowOfLine.AsSpan(3 * first + window * width, width).Fill((byte)window);
        typeof(MpegFrameDecoder).GetField("_layerIIIDecoder", Private)?.SetValue(decoder, layer3);
        return decoder;
    }

    /// <summary>ISO 11172-3, table B.8, and ISO 13818-3, table B.2.</summary>
    private static int FirstLineOfHighestBand(int sampleRate) => sampleRate switch
    {
        48_000 => 126,
        44_100 => 136,
        32_000 => 180,
        24_000 => 180,
        8_000 => 166,
        _ => 174,
    };
}

using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>The two 4-bit codecs of WAV that voice recorders use: IMA ADPCM and Microsoft ADPCM.</summary>
internal sealed class AdpcmDecoder : BlockDecoder
{
    private static readonly int[] ImaSteps =
    [
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
        130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
        1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
        7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
    ];

    private static readonly int[] Adaptation = [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];
    private static readonly (int Last, int Before)[] Predictors =
        [(256, 0), (512, -256), (0, 0), (192, 64), (240, 0), (460, -208), (392, -232)];
    private readonly bool isIma;
    private readonly byte[] block;
    private readonly float[] samples;
    private long? bytesLeft;

    public AdpcmDecoder(Stream stream, bool isIma, double sampleRate, int channels, int blockBytes, long? byteCount)
        : base(stream)
    {
        SetLayout(sampleRate, channels);
        this.isIma = isIma;
        block = new byte[blockBytes];
        samples = new float[2 * blockBytes];
        bytesLeft = byteCount;
        if (blockBytes < HeaderBytes)
            throw new BadInputException("is damaged: its ADPCM blocks are too small to hold a sample; export it again");
    }

    public override bool IsLossy => true;

    private int HeaderBytes => Channels * (isIma ? 4 : 7);

    protected override ReadOnlyMemory<float> NextBlock()
    {
        int wanted = (int)Math.Min(block.Length, bytesLeft ?? long.MaxValue);
        int read = Stream.ReadAtLeast(block.AsSpan(0, wanted), wanted, throwOnEndOfStream: false);
        bytesLeft -= read;
        if (read < wanted && bytesLeft > 0)
            Warning = CutShort(long.CreateSaturating(2.0 * bytesLeft.Value / Channels));
        if (read < HeaderBytes)
            return default;

        int frames = isIma ? 1 + (read - HeaderBytes) / (4 * Channels) * 8 : 2 + (read - HeaderBytes) * 2 / Channels;
        for (int channel = 0; channel < Channels; channel++)
        {
            if (isIma)
                DecodeIma(channel, frames);
            else
                DecodeMicrosoft(channel, frames);
        }

        return samples.AsMemory(0, frames * Channels);
    }

    private int Short(int offset) => BinaryPrimitives.ReadInt16LittleEndian(block.AsSpan(offset));

    /// <summary>The channels take turns in runs of eight codes, low nibble first.</summary>
    private void DecodeIma(int channel, int frames)
    {
        int value = Short(4 * channel), index = Math.Min((int)block[4 * channel + 2], ImaSteps.Length - 1);
        samples[channel] = value / 32768f;
        for (int n = 0; n < frames - 1; n++)
        {
            int code = block[HeaderBytes + (n / 8 * Channels + channel) * 4 + n % 8 / 2] >> (n % 2 * 4) & 15,
                step = ImaSteps[index];
            int change = (step >> 3) + (code & 1) * (step >> 2) + (code >> 1 & 1) * (step >> 1) + (code >> 2 & 1) * step;
            value = Math.Clamp(code < 8 ? value + change : value - change, short.MinValue, short.MaxValue);
            index = Math.Clamp(index + ((code & 7) < 4 ? -1 : 2 * (code & 7) - 6), 0, ImaSteps.Length - 1);
            samples[(n + 1) * Channels + channel] = value / 32768f;
        }
    }

    /// <summary>The channels take turns code by code, high nibble first.</summary>
    private void DecodeMicrosoft(int channel, int frames)
    {
        var predictor = Predictors[Math.Min((int)block[channel], Predictors.Length - 1)];
        int step = Short(Channels + 2 * channel), last = Short(3 * Channels + 2 * channel),
            before = Short(5 * Channels + 2 * channel);
        (samples[channel], samples[Channels + channel]) = (before / 32768f, last / 32768f);
        for (int at = channel; at < (frames - 2) * Channels; at += Channels)
        {
            int code = block[HeaderBytes + at / 2] >> (4 - at % 2 * 4) & 15;
            int value = ((last * predictor.Last + before * predictor.Before) >> 8) + (code < 8 ? code : code - 16) * step;
            (before, last) = (last, Math.Clamp(value, short.MinValue, short.MaxValue));
            step = Math.Clamp(Adaptation[code] * step >> 8, 16, 1 << 20);
            samples[2 * Channels + at] = last / 32768f;
        }
    }
}

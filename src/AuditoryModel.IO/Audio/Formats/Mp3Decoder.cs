using NLayer;

namespace AuditoryModel.IO;

/// <summary>
/// One part of a file of MPEG audio, layer II or III. The frames are found here and decoded by NLayer.
/// The part ends where the format changes or another encoder's summary starts.
/// </summary>
internal sealed class Mp3Decoder : BlockDecoder
{
    private const int SearchBytes = 1 << 14;
    private const int FramesInARow = 3;
    private const int DecoderDelay = 529;
    private readonly MpegFrame frame = new();
    private readonly MpegFrameDecoder decoder;
    private readonly (int RateHz, int Channels, MpegLayer Layer) format;
    private readonly float[] samples = new float[2 * 1152];
    private readonly int frameLength;
    private readonly long claimedLength;
    private readonly long firstKept;
    private readonly long endKept = long.MaxValue;
    private long decodedLength;

    public Mp3Decoder(Stream stream)
        : base(stream)
    {
        long start = stream.Position;
        if (!frame.Load(stream))
            throw new BadInputException("is a damaged MP3 file; copy or export it again");
        format = frame.Format;
        frameLength = frame.SampleCount;
        SetLayout(format.RateHz, format.Channels);
        decoder = NLayerRepair.CreateDecoder(SampleRate);
        if (NeedsFfmpeg)
            Warning = "has a part at 8 kHz, whose attacks are decoded wrongly; convert the file to WAV with ffmpeg";
        if (!frame.IsSummary)
        {
            stream.Position = start;
            return;
        }

        var (frames, added) = frame.ReadSummary();
        claimedLength = frames * frameLength;
        if (added is not var (delay, padding))
            return;
        firstKept = delay + DecoderDelay;
        if (frames > 0)
            endKept = claimedLength - Math.Max(0, padding - DecoderDelay);
    }

    public override bool IsLossy => true;

    /// <summary>NLayer divides short blocks wrongly at 8 kHz.</summary>
    public bool NeedsFfmpeg => SampleRate == 8000;

    /// <summary>
    /// Where the first run of frames starts, as an offset from <paramref name="start"/>. The format has no name to look for.
    /// </summary>
    public static int? FirstFrame(Stream stream, long start)
    {
        stream.Position = start;
        var buffer = new byte[2 * SearchBytes];
        var bytes = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

        // Behind a tag anything may come first; without one, only padding or the rest of a frame that was cut.
        int reach = Math.Min(bytes.Length, start > 0 ? SearchBytes : 2048);
        for (int offset = 0; offset < reach; offset++)
        {
            if (StartsRun(bytes[offset..]))
                return offset;
        }

        return null;
    }

    protected override ReadOnlyMemory<float> NextBlock()
    {
        while (LoadFrame())
        {
            Decode();
            int first = (int)Math.Clamp(firstKept - decodedLength, 0, frameLength);
            int end = (int)Math.Clamp(endKept - decodedLength, 0, frameLength);
            decodedLength += frameLength;
            if (first < end)
                return samples.AsMemory((first * Channels)..(end * Channels));
        }

        // Some encoders count the summary among the frames.
        if (decodedLength + frameLength < claimedLength)
            Warning = CutShort(claimedLength - decodedLength);
        return default;
    }

    private static bool StartsRun(ReadOnlySpan<byte> bytes)
    {
        for (int frames = 0; frames < FramesInARow; frames++)
        {
            int length = MpegFrame.LengthOf(bytes);
            if (length == 0)
                return false;
            bytes = bytes[Math.Min(length, bytes.Length)..];
        }

        return true;
    }

    /// <summary>Loads the part's next frame, passing over tags and damage; false at its end.</summary>
    private bool LoadFrame()
    {
        long offset = Stream.Position;
        if (decodedLength >= endKept && decodedLength >= claimedLength)
            return EndAt(offset);
        if (!frame.Load(Stream) || frame.Format != format)
        {
            long content = AudioTags.Skip(Stream, offset);
            if (AudioFormats.HasSignatureAt(Stream, content) || FindRun(content) is not { } run)
                return EndAt(content);
            if (run > content)
                WarnOfDamage();
            offset = run;
            Stream.Position = run;
            frame.Load(Stream);
        }

        if (frame.Format != format || frame.IsSummary)
            return EndAt(offset);
        if (!frame.IsWhole)
            Warning = "is cut short within its last frame";
        return frame.IsWhole;
    }

    private bool EndAt(long offset)
    {
        RestOffset = offset;
        return false;
    }

    private long? FindRun(long start)
    {
        for (long at = start; at < Stream.Length; at += SearchBytes)
        {
            if (FirstFrame(Stream, at) is { } offset)
                return at + offset;
        }

        return null;
    }

    /// <summary>A frame that cannot be decoded is silence, so that what follows keeps its time.</summary>
    private void Decode()
    {
        try
        {
            // The first frames of an excerpt may depend on bits that were cut off, which is no damage.
            if (decoder.DecodeFrame(frame, samples, 0) > 0)
                return;
            if (Frames > 8 * frameLength)
                WarnOfDamage();
        }
        catch (SystemException)
        {
            WarnOfDamage();
        }

        Array.Clear(samples);
    }

    private void WarnOfDamage() => Warning ??= "is damaged: some of its MP3 frames could not be read";
}

using System.Buffers.Binary;
using System.Globalization;

namespace AuditoryModel.Tests;

/// <summary>Damage to files of several parts. AUDITORY_MUTATION_ROUNDS multiplies the number of trials, for a long run.</summary>
public class JoinedMutationTests : Scratch
{
    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("flac", "-metadata_header_padding 0 -frame_size 128", 1300)]
    [InlineData("mp3", "-q:a 6", 150)]
    [InlineData("ogg", "-fflags +bitexact", 50)]
    public async Task A_damaged_file_gives_a_result_or_one_line(string ending, string options, int trials)
    {
        string source = Save("a.wav", Signals.JustFifth[..(ending == "flac" ? 400 : 3000)]);
        byte[] first = File.ReadAllBytes(Shell.Ffmpeg(source, options, At($"a.{ending}")));
        byte[] second = File.ReadAllBytes(Shell.Ffmpeg(source, $"{options} -ar 22050 -ac 2", At($"b.{ending}")));
        string setting = Environment.GetEnvironmentVariable("AUDITORY_MUTATION_ROUNDS") ?? "1";
        int rounds = int.Parse(setting, CultureInfo.InvariantCulture);
        var random = new Random(13);
        for (int trial = 0; trial < trials * rounds; trial++)
        {
            byte[] bytes = [.. first, .. second];
            for (int edits = 1 + random.Next(3); edits > 0; edits--)
                bytes = Mutate(bytes, random);
            if (ending == "ogg" && trial % 2 == 0)
                MendChecksums(bytes);
            int number = trial;
            await Task.Run(() => Check(bytes, number)).WaitAsync(TimeSpan.FromSeconds(30));
        }
    }

    [FactNeeding(Needs.Ffmpeg)]
    public async Task A_Vorbis_file_may_end_several_packets_before_its_last()
    {
        byte[] bytes = File.ReadAllBytes(Shell.Ffmpeg(Save("a.wav", Signals.JustFifth[..6000]), "-q:a 4", At("a.ogg")));
        int lastPage = bytes.AsSpan().LastIndexOf("OggS"u8);
        BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(lastPage + 6), 1000);
        MendChecksums(bytes);
        using var decoder = AudioFormats.Decode(new MemoryStream(bytes), out _);
        int frames = await Task.Run(() => decoder!.Read(new float[8000])).WaitAsync(TimeSpan.FromSeconds(30));
        Assert.Equal(1000, frames);
    }

    private static void Check(byte[] bytes, int trial)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Record.Exception(() =>
        {
            using var decoder = AudioFormats.Decode(new MemoryStream(bytes), out _);
            var block = new float[4096];
            while (decoder?.Read(block) > 0)
                continue;
        });
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        bool isOneLine = error is BadInputException { InnerException: not OutOfMemoryException } && !error.Message.Contains('\n');
        Assert.True(error is null || isOneLine, $"Trial {trial}: {error}");
        Assert.True(allocated < 100 << 20, $"Trial {trial} allocated {allocated} bytes: {error}");
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        if (bytes.Length == 0)
            return bytes;
        int at = random.Next(random.Next(3) == 0 ? Math.Min(bytes.Length, 200) : bytes.Length);
        return random.Next(10) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[random.Next(bytes.Length)..]],
            < 5 => [.. bytes[..at], (byte)(bytes[at] ^ 1 << random.Next(8)), .. bytes[(at + 1)..]],
            < 7 => [.. bytes[..at], (byte)(255 * random.Next(2)), .. bytes[(at + 1)..]],
            _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
        };
    }

    /// <summary>Otherwise a damaged page never reaches the Vorbis decoder.</summary>
    private static void MendChecksums(Span<byte> bytes)
    {
        while (bytes.Length > 27 + 255)
        {
            int length = 27 + bytes[26] + bytes.Slice(27, bytes[26]).ToArray().Sum(size => size);
            if (length > bytes.Length)
                return;
            bytes.Slice(22, 4).Clear();
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[22..], OggLink.Crc(bytes[..length]));
            bytes = bytes[length..];
        }
    }
}

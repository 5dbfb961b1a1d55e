namespace AuditoryModel.Tests;

public class NoteFileTests : Scratch
{
    [Fact]
    public void Every_note_sounds_within_a_cent_at_its_time()
    {
        var random = new Random(1);
        TimedNote[] notes = [.. Enumerable.Range(0, 300).Select(n =>
            Timed(0.1 * n, 0.1 * (n + random.Next(1, 15)), random.Next(58, 63) + (n % 3 == 0 ? 0 : random.NextDouble())))];
        foreach (var (note, heard) in notes.Zip(Play(notes).OrderBy(one => one.Note.StartSeconds)))
        {
            Assert.Equal(note.Midi, heard.Note.Midi, 0.01);
            Assert.Equal(note.StartSeconds, heard.Note.StartSeconds, 0.001);
            Assert.Equal(note.EndSeconds, heard.Note.EndSeconds, 0.001);
        }
    }

    [Fact]
    public void Notes_on_the_keys_share_a_channel_and_12_dB_halves_the_velocity()
    {
        var heard = Play([Timed(0, 1, 60) with { LevelDb = 70 }, Timed(0, 2000, 64) with { LevelDb = 70 - 40 * Math.Log10(2) }]);
        Assert.Equal([(0, 110, 1.0), (0, 55, 2000.0)], heard.Select(one => (one.Channel, one.Velocity, one.Note.EndSeconds)));
    }

    [Fact]
    public void The_sixteenth_bend_takes_the_nearest_with_a_warning()
    {
        var warnings = new List<string>();
        using var listener = Warnings.Listen(warnings.Add);
        var heard = Play([.. Enumerable.Range(0, 16).Select(n => Timed(0, 1, 50 + 1.03 * n))]);
        Assert.Equal(65.42, heard.Max(one => one.Note.Midi), 0.001);
        Assert.Contains("15 channels", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(0, 1, 128)]
    [InlineData(-1, 1, 60)]
    [InlineData(2, 1, 60)]
    [InlineData(0, 1, double.NaN)]
    public void A_note_that_MIDI_cannot_hold_is_refused(double start, double end, double midi) =>
        Assert.Throws<BadInputException>(() => NoteFile.WriteMidi(At("bad.mid"), [Timed(start, end, midi)]));

    private static TimedNote Timed(double start, double end, double midi) => new(start, end, 440 * Math.Pow(2, (midi - 69) / 12));

    /// <summary>What a synthesiser makes of the file, after the MIDI 1.0 specification.</summary>
    private List<(TimedNote Note, int Channel, int Velocity)> Play(TimedNote[] notes)
    {
        NoteFile.WriteMidi(At("notes.mid"), notes);
        byte[] file = File.ReadAllBytes(At("notes.mid"));
        double ticksPerSecond = 2 * (file[12] << 8 | file[13]);
        var bytes = new Queue<byte>(file[22..]);
        var ranges = new int[16];
        var bends = new double[16];
        var sounding = new Dictionary<(int Channel, int Key), (double Start, int Velocity)>();
        var heard = new List<(TimedNote, int, int)>();
        for (int tick = Delta(); bytes.Count > 3; tick += Delta())
        {
            int status = bytes.Dequeue();
            int channel = status & 15;
            int first = bytes.Dequeue();
            int second = status >> 4 == 0xC ? 0 : bytes.Dequeue();
            Assert.NotEqual(9, channel);
            switch (status >> 4)
            {
                case 0xF:
                    Assert.Equal(500_000, bytes.Dequeue() << 16 | bytes.Dequeue() << 8 | bytes.Dequeue());
                    break;
                case 0xB when first == 6:
                    ranges[channel] = second;
                    break;
                case 0xE:
                    Assert.DoesNotContain(sounding.Keys, one => one.Channel == channel);
                    bends[channel] = ranges[channel] * ((second << 7 | first) - 8192) / 8192.0;
                    break;
                case 0x9:
                    sounding.Add((channel, first), (tick / ticksPerSecond, second));
                    break;
                case 0x8:
                    Assert.True(sounding.Remove((channel, first), out var on));
                    heard.Add((Timed(on.Start, tick / ticksPerSecond, first + bends[channel]), channel, on.Velocity));
                    break;
            }
        }

        Assert.Equal(notes.Length, heard.Count);
        return heard;

        int Delta()
        {
            int delta = 0;
            while (bytes.Peek() >= 0x80)
                delta = (delta | bytes.Dequeue() & 0x7F) << 7;
            return delta | bytes.Dequeue();
        }
    }
}

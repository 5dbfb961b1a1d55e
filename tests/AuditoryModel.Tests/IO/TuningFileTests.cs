namespace AuditoryModel.Tests;

public class TuningFileTests : Scratch
{
    private const double HalfStepCents = 100.0 / (1 << 15);

    [Fact]
    public void A_dump_has_the_layout_of_the_standard()
    {
        byte[] bytes = File.ReadAllBytes(Export("equal", "t.syx"));
        byte[] keys = [.. Enumerable.Range(0, 128).SelectMany(key => new byte[] { (byte)key, 0, 0 })];
        Assert.Equal([0xF0, 0x7E, 0x7F, 0x08, 0x01, 0x00, .. "equal           "u8, .. keys], bytes[..^2]);
        Assert.Equal(0, bytes[1..^1].Aggregate(0, (sum, next) => sum ^ next));
        Assert.Equal(0xF7, bytes[^1]);
    }

    [Fact]
    public void A_pure_fifth_is_written_in_cents_and_in_fractions_of_a_semitone()
    {
        // A4 is key 69, and 3/2 above it lies 7601.955 cents above key 0: 320 / 16384 of a semitone above key 76.
        Assert.Equal([76, 2, 64], File.ReadAllBytes(Export("pythagorean", "t.syx")).AsSpan(22 + 3 * 76, 3).ToArray());
        string[] lines = File.ReadAllLines(Export("pythagorean", "t.tun"));
        Assert.Contains("note 76 = 7602", lines);
        Assert.Contains("note 76 = 7601.9550008654", lines.SkipWhile(line => line != "[Exact Tuning]"));
    }

    [Theory]
    [InlineData("vallotti", "t.tun", 1e-7)]
    [InlineData("equal", "t.tun", 1e-7)]
    [InlineData("19edo", "t.tun", 1e-7)]
    [InlineData("vallotti", "t.syx", HalfStepCents)]
    [InlineData("19edo", "t.syx", HalfStepCents)]
    public void An_export_reads_back_with_its_scale_and_its_pitch(string name, string file, double toleranceCents)
    {
        var source = Temperaments.Find(name)!;
        var read = TuningFile.Read(Export(name, file, "--a4", "466"));
        Assert.Equal(source.Notes, read.Notes);
        for (int degree = 0; degree <= source.Notes; degree++)
            Assert.Equal(source.CentsAt(degree), read.CentsAt(degree), 2 * toleranceCents);
        for (int key = 1; key < 126; key++)
        {
            double cents = 1200 * Math.Log2(read.KeysHz![key]!.Value / 466);
            Assert.Equal(source.CentsAt(key - 60) - source.CentsAt(9), cents, toleranceCents);
        }
    }

    [Fact]
    public void Notes_take_the_pitch_of_the_file_unless_another_is_given()
    {
        string path = Export("just", "t.tun", "--a4", "415");
        Assert.Equal(415 * 3.0 / 5, Run.Json("tones", "--chord", "C4", "--tuning", path)[0].Number("frequency_hz"), 1e-6);
        Assert.Equal(264, Run.Json("tones", "--chord", "C4", "--tuning", path, "--a4", "440")[0].Number("frequency_hz"), 1e-6);
    }

    [Fact]
    public void A_map_is_followed_and_its_silent_keys_are_left_unchanged()
    {
        string map = Save("m.kbm", "2\n0\n127\n60\n60\n256\n2\n0\nx\n");
        var run = Run.Ok("temperament", "export", "equal", "--kbm", map, "-o", At("t.syx"));
        Assert.Contains("65 of 128 keys untuned", run.Error, StringComparison.Ordinal);
        var tuning = TuningFile.Read(At("t.syx"));
        Assert.Equal(256, tuning.KeysHz![60]!.Value, 1e-3);
        Assert.Null(tuning.KeysHz[61]);
        Assert.Equal(6, tuning.Notes);
    }

    [Theory]
    [InlineData("; old\r\n[tuning]\r\nNote 69=5700\r\n", 220)]
    [InlineData("[Tuning]\nnote 69=0\n[Exact Tuning]\nBaseFreq=10\nnote 0=0\nnote 23=1200", 80)]
    public void Exact_tuning_wins_and_is_completed_by_its_period(string text, double a4Hz) =>
        Assert.Equal(a4Hz, TuningFile.Read(Save("no ending", text)).KeysHz![69]!.Value, 1e-9);

    [Fact]
    public void Keys_that_never_repeat_keep_their_pitches_and_give_the_middle_octave_as_their_scale()
    {
        double?[] keysHz =
            [.. Enumerable.Range(-60, 128).Select(key => 260 * Cents.ToRatio(100 * key + 1e-4 * Math.Pow(key, 3)))];
        var tuning = Tuning.FromKeys("stretched", "", keysHz);
        Assert.Equal(1200.1728, tuning.PeriodCents, 1e-6);
        Assert.Equal(keysHz[100], new Keyboard(tuning, keysHz[69]!.Value).KeyHz(100));
    }

    [Theory]
    [InlineData("[Tuning]\nnote 128=1\n", "line 2: expected a note from 0 to 127")]
    [InlineData("[Tuning]\n\nnote 1=x\n", "line 3: 'x' is not a number")]
    [InlineData("[Scale Begin]\n[Exact Tuning]\nnote 1=100\n", "cut short")]
    [InlineData("[Functional Tuning]\nInitEqual=(69,440)\n", "has no notes under")]
    public void A_faulty_file_is_refused(string text, string cause) =>
        Run.Refuses(cause, "temperament", "show", Save("t.tun", text));

    [Fact]
    public void A_dump_that_is_cut_short_is_refused_and_a_wrong_checksum_is_told()
    {
        byte[] bytes = File.ReadAllBytes(Export("equal", "t.syx"));
        Run.Refuses("cut short", "temperament", "show", Save("t.syx", bytes[..300]));
        bytes[^2] ^= 1;
        Assert.Contains("checksum", Run.Ok("temperament", "show", Save("t.syx", bytes)).Error, StringComparison.Ordinal);
    }

    private string Export(string name, string file, params string[] options)
    {
        Run.Ok(["temperament", "export", name, "-o", At(file), .. options]);
        return At(file);
    }
}

using System.Globalization;
using System.Xml.Linq;

namespace AuditoryModel.Tests;

public class CommandTests : Scratch
{
    [Fact]
    public void The_table_explains_the_scale_and_what_was_assumed()
    {
        string table = Run.Ok("consonance", "--chord", "A4 3/2", "--chord", "A4 E5").Output;
        Assert.All(["87.", "61.", "higher is more consonant", "60 dB SPL", "saw"], words =>
            Assert.Contains(words, table, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("consonance --chord A4", "sound,model,value")]
    [InlineData("pitch --chord A4", "sound,frequency_hz,note,cents,strength")]
    [InlineData("curve --base 440 --step 300 --model sc,sethares", "cents,ratio,model,value")]
    [InlineData("curve --base C4 --model sethares --timbre piano --extrema", "cents,ratio,model,value,near")]
    [InlineData("curve --base 440 --step 300 --model hutchinson --triads", "cents,ratio,model,value,cents_2")]
    [InlineData("compare chords --model sethares,harmonicity", "model_a,model_b,pearson,spearman")]
    [InlineData("temperament list", "name,notes,description")]
    [InlineData("temperament show 19edo", "degree,cents,ratio")]
    [InlineData("temperament purity vallotti", "interval,degree,error_cents")]
    [InlineData("temperament keys just", "key,dit")]
    [InlineData("temperament rank", "name,mean,spread,distinct_intervals")]
    [InlineData("track --chord A4 --model sc,plomp-levelt", "time_s,level_db,pitch_hz,sc,plomp-levelt,pitch_strength")]
    [InlineData("track --chord A4 --summary", "measure,mean,median,p5,p95")]
    [InlineData("models", "model,family,higher_is,citation")]
    public void CSV_and_JSON_have_the_promised_fields(string command, string fields)
    {
        string[] lines = Run.Ok([.. Run.Words(command), "--format", "csv"]).Output.TrimEnd().Split('\n');
        var rows = Run.Json(Run.Words(command));
        Assert.StartsWith(fields, lines[0], StringComparison.Ordinal);
        Assert.Equal(lines[0], rows[0].Fields());
        Assert.Equal(lines.Length - 1, rows.Length);
    }

    [Fact]
    public void No_pitch_is_null_and_the_range_is_named()
    {
        var run = Run.Ok("pitch", Save("noise.wav", Signals.Noise(1)), "--format", "json");
        Assert.Equal(System.Text.Json.JsonValueKind.Null, run.Rows[0].GetProperty("frequency_hz").ValueKind);
        Assert.Contains("no pitch from 25 to 4500 Hz", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("consonance")]
    [InlineData("pitch")]
    [InlineData("track")]
    [InlineData("cochleagram")]
    public void A_bad_file_gets_one_line_that_names_it_and_the_cause(string verb)
    {
        string[] command = verb == "cochleagram" ? [verb, "-o", At("out.npy")] : [verb];
        Run.Refuses("missing.wav: no such file", [.. command, At("missing.wav")]);
        Run.Refuses("is a folder", [.. command, Folder]);
        Run.Refuses("empty.wav: is empty", [.. command, Save("empty.wav", "")]);
        Run.Refuses("none.wav: holds no samples", [.. command, Save("none.wav", Array.Empty<float>())]);
        Run.Refuses("silent.wav: is silent", [.. command, Save("silent.wav", new float[44_100])]);
        Run.Refuses("dc.wav: is silent", [.. command, Save("dc.wav", Signals.Of(_ => 0.25))]);
        Run.Refuses("short.wav: is too short", [.. command, Save("short.wav", Signals.JustFifth[..200])]);
        Run.Refuses("text.wav: is not audio", [.. command, Save("text.wav", "Dear reader, this is a letter.")]);
        Run.Refuses("'J4' is not a tone", [.. command, "--chord", "C4 J4"]);
        Assert.False(File.Exists(At("out.npy")));
    }

    [Theory]
    [InlineData("consonance", "no sound was given")]
    [InlineData("consonanse", "'consonanse' is not understood")]
    [InlineData("consonance --chord A4 --timber sine", "--timber is not an option")]
    [InlineData("consonance --chord A4 --level 60,5", "decimal point")]
    [InlineData("consonance --chord A4 --model best", "'best' is not a model")]
    [InlineData("consonance --chord A4 --format xml", "--format takes table or csv or json, not 'xml'")]
    [InlineData("consonance --chord A4 --channels many", "--channels takes a whole number")]
    [InlineData("consonance --chord A4 -o a.csv", "-o is not an option")]
    [InlineData("consonance --chord C4 E4 G4", "one pair of quotes")]
    [InlineData("consonance none.wav --timbre sine", "no such file")]
    [InlineData("synth --chord \"440 6000\" --rate 8000 -o a.wav", "needs a --rate above 12000 Hz")]
    [InlineData("consonance --chord A4 --threads 0", "threads")]
    [InlineData("consonance --chord A4 --low 900 --high 800", "must lie below")]
    [InlineData("consonance --chord A4 --plot a.pdf", ".png or .svg")]
    [InlineData("synth --chord A4 -o a.wav --duration 1e9", "7200")]
    [InlineData("curve --base 440 --step 0.000001", "the limit is 200000")]
    [InlineData("curve --base 440 --step 0", "step above 0")]
    [InlineData("consonance --chord A4 --timbre none.csv", "timbre none.csv: no such file")]
    [InlineData("temperament show werkmeister", "werkmeister: is not a temperament")]
    [InlineData("temperament keys 5edo", "means nothing")]
    [InlineData("temperament show 99999999999edo", "from 1 to 4096")]
    [InlineData("temperament rank --key-weights 1,2,3", "12 key weights")]
    [InlineData("temperament design -o a.scl --max-fifth-error 1", "1.956 cents")]
    public void A_mistyped_command_gets_one_line(string command, string cause) => Run.Refuses(cause, Run.Words(command));

    [Theory]
    [InlineData("consonance TAKE --timbre sine", "--timbre has no effect on audio files")]
    [InlineData("pitch TAKE --a4 415 --tuning meantone", "--tuning has no effect on audio files")]
    [InlineData("consonance --chord A4 --start 0.5", "--start has no effect on --chord")]
    [InlineData("consonance --chord A4 --kameoka", "--kameoka has no effect without --model bernini")]
    [InlineData("curve --base 440 --step 300 --prominence 0.1", "--prominence has no effect without --extrema")]
    [InlineData("consonance TAKE --chord A4 --timbre sine --start 0.1 --model auditory,partial-sum --kameoka --cross-tone", null)]
    public void An_option_that_cannot_apply_gets_a_warning(string command, string? warning)
    {
        string take = Save("take.wav", Signals.JustFifth);
        string error = Run.Ok([.. Run.Words(command).Select(word => word == "TAKE" ? take : word)]).Error;
        Assert.Matches(warning is null ? "^$" : $"^auditory: warning: {warning}.*\n$", error);
    }

    [Theory]
    [InlineData("F#7", "F#7 is one note, and the chord is F#:7")]
    [InlineData("60 64 67", "are in Hz")]
    public void A_warning_says_how_a_doubtful_chord_was_read(string chord, string reading) =>
        Assert.Contains(reading, Run.Ok("consonance", "--chord", chord).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("vallotti", "C5")]
    [InlineData("19edo", null)]
    public void Keys_have_note_names_only_where_twelve_span_the_period(string tuning, string? name) =>
        Assert.Equal(name, Run.Json("temperament", "frequencies", tuning)[72].Text("note"));

    [Fact]
    public void An_interval_and_its_inversion_share_their_rank_in_harmonicity()
    {
        var ranks = Run.Json(Run.Words("compare intervals --model harmonicity --show ranking"))
            .ToDictionary(row => row.Text("sound")!, row => row.Number("rank"));
        Assert.Equal((2.5, 2.5), (ranks["fourth"], ranks["fifth"]));
        Assert.Equal(7, ranks.Values.Distinct().Count());
    }

    [Fact]
    public void Good_files_are_reported_beside_bad_ones()
    {
        var run = Run.Of("consonance", At("missing.wav"), Save("tâke 1.WAV.txt", Signals.JustFifth), "--format", "json");
        Assert.Equal(1, run.Status);
        Assert.Equal(87, Assert.Single(run.Rows).Number("value"), 0.5);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_country_changes_neither_parsing_nor_output(string country)
    {
        string[] command =
            ["pitch", "--chord", "261.5 1.046kHz", "--timbre", "HARMONICS:3,RATIO=0.5", "--level", "60.5", "--format", "csv"];
        string expected = Run.Ok(command).Output;
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(country);
        try
        {
            Assert.Equal(expected, Run.Ok(command).Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Names_stay_text_in_CSV_and_on_the_terminal()
    {
        Assert.StartsWith("'=1+1.wav,", Row("csv", "=1+1.wav"), StringComparison.Ordinal);
        Assert.StartsWith("\"a,\"\"b\"\"\",", Row("csv", "a,\"b\""), StringComparison.Ordinal);
        Assert.StartsWith("\\x1b[2J", Row("table", "\u001b[2J"), StringComparison.Ordinal);

        static string Row(string format, string name)
        {
            using var text = new StringWriter();
            var terminal = new Cli.Terminal(text, () => text, () => Stream.Null, () => false);
            terminal.Format.Give(format);
            using (var rows = terminal.Rows(new("sound"), new("value")))
                rows.Add(name, 1.0);
            return text.ToString().Split('\n')[1];
        }
    }

    [Fact]
    public void A_synthesised_table_measures_like_its_notes()
    {
        Run.Ok("synth", Save("table.csv", "id,chord\n../fifth,A4 3/2\ntempered,A4 E5\n"), "-o", At("out"));
        var rows = Run.Json("consonance", At("out/_fifth.wav"), At("out/tempered.wav"));
        Assert.Equal([87, 61], rows.Select(row => Math.Round(row.Number("value"))));
    }

    [Fact]
    public void Cochleagram_matrices_have_a_row_per_frame_and_a_column_per_channel()
    {
        Run.Ok("cochleagram", "--chord", "A4", "--hop", "0.01", "--channels", "10", "-o", At("a.csv"));
        Run.Ok("cochleagram", "--chord", "A4", "--hop", "0.01", "--channels", "10", "-o", At("a.npy"));
        string[] lines = File.ReadAllLines(At("a.csv"));
        byte[] npy = File.ReadAllBytes(At("a.npy"));

        Assert.Equal(101, lines.Length);
        Assert.StartsWith("time_s,50.00,", lines[0], StringComparison.Ordinal);
        Assert.Contains("'shape': (100, 10)", System.Text.Encoding.Latin1.GetString(npy, 0, 128), StringComparison.Ordinal);
        Assert.Equal(128 + 4 * 100 * 10, npy.Length);
        Assert.Equal(Repository.Numbers(lines[51].Replace(',', ' '))[3], BitConverter.ToSingle(npy, 128 + 4 * 502), 0.006);
    }

    [Theory]
    [InlineData("cochleagram", "-o", "Frequency (Hz)")]
    [InlineData("track", "--plot", "Pitch (Hz)")]
    [InlineData("pitch", "--plot", "Lag (ms)")]
    [InlineData("consonance", "--plot", "Beat rate (Hz)")]
    public void Pictures_have_their_labels_and_keep_names_as_text(string verb, string option, string label)
    {
        string name = OperatingSystem.IsWindows() ? "a&b.wav" : "<b>&.wav", file = Save(name, Signals.JustFifth);
        Run.Ok(verb, file, option, At("a.svg"));
        Run.Ok(verb, file, option, At("a.png"));
        string[] texts = [.. XDocument.Load(At("a.svg")).Descendants().Where(node => node.Name.LocalName == "text")
            .Select(node => node.Value.Trim())];

        Assert.Contains(label, texts);
        Assert.Contains(texts, text => text.EndsWith(name, StringComparison.Ordinal));
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(At("a.png"))[1..4]);
    }
}

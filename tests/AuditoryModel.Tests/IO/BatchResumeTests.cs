using System.Globalization;

namespace AuditoryModel.Tests;

/// <summary>Which models a record may be resumed with. The records in Release1.0 were written by that release.</summary>
public class BatchResumeTests : Scratch
{
    private static readonly string Fixtures = Path.Combine(Repository.Root, "tests", "AuditoryModel.Tests", "IO", "Release1.0");
    private static readonly string Table = Path.Combine(Fixtures, "chords.csv");
    private readonly List<string> notes = [];

    public static TheoryData<string> Changes => [.. Changed.Keys];

    private static Dictionary<string, Model> Changed => new()
    {
        ["sc: Floor the default, not 1E-05"] = Models.SensoryConsonance with { Floor = 1e-5 },
        ["sc: Cochlea.LowHz the default, not 60.5"] = Models.SensoryConsonance with { Cochlea = new() { LowHz = 60.5 } },
        ["sethares: Curve.S2 the default, not 20"] = Models.Sethares with { Curve = Models.Sethares.Curve with { S2 = 20 } },
        ["marjieh: CrossToneOnly the default, not True"] = Models.Marjieh with { CrossToneOnly = true },
        ["harmonicity: Harmonics the default, not 5"] = Models.Harmonicity with { Harmonics = 5 },
    };

    private string Output => At("out.csv");

    private string Record => At("out.csv.jsonl");

    [Theory]
    [MemberData(nameof(Changes))]
    public void Another_setting_is_refused_by_name_and_the_record_is_kept(string difference)
    {
        var changed = Changed[difference];
        Measure(Options(Models.Find(changed.Info.Id)));
        string before = File.ReadAllText(Record);

        Refuses(difference, () => Measure(Options(changed)));
        Assert.Equal(before, File.ReadAllText(Record));
    }

    [Fact]
    public void Only_what_differs_from_the_catalogue_is_recorded_and_in_any_culture_alike()
    {
        var model = Models.Vassilakis with { DepthExponent = 2.5 };
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = commas;
        Measure(Options(model, Models.Sethares));
        Assert.Same(commas, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = culture;

        Assert.Contains("""model_settings":[{"DepthExponent":"2.5"},{}]""", File.ReadAllText(Record), StringComparison.Ordinal);
        Measure(Options(model, Models.Sethares) with { Open = _ => throw new InvalidOperationException("measured again") });
    }

    [Fact]
    public void Records_nest_and_a_users_text_of_any_shape_is_kept()
    {
        var values = RecordText.Flatten("Ear = Own { Name = a, b, Inner = Deep { X = 1 }, None =  }, Y = }{ = , Y = 2");
        Assert.Equal(
            ["Ear: Own", "Ear.Name: a, b", "Ear.Inner: Deep", "Ear.Inner.X: 1", "Ear.None: ", "Y: }{ = , 2"],
            values.Select(value => $"{value.Key}: {value.Value}"));
    }

    [Fact]
    public void Shards_with_other_model_settings_are_not_merged()
    {
        var rows = SoundTable.Read(Table);
        Batch.Run(rows, At("1.csv"), Options(Models.Bernini) with { Shard = (1, 2) });
        Batch.Run(rows, At("2.csv"), Options(Models.Bernini with { Alpha = 0.3 }) with { Shard = (2, 2) });
        Refuses("bernini: Alpha 0.3, not the default", () => Batch.Merge([At("1.csv"), At("2.csv")], Output));
    }

    [Fact]
    public void A_users_model_is_known_by_its_entry()
    {
        Measure(Options(new Revised("sethares", 1)));
        Refuses("Info.Unit none, not sone", () => Measure(Options(new Revised("sethares", 1) { Unit = "sone" })));
        Refuses("sethares: Info.", () => Measure(Options(Models.Sethares)));
    }

    [Fact]
    public void A_plain_name_continues_with_the_recorded_revision_and_another_by_number_is_refused()
    {
        Measure(Options(new Revised("own", 1)));
        File.WriteAllLines(Record, File.ReadAllLines(Record)[..3]);
        var newest = new Revised("own", 3);

        Refuses("own revision 1, not 2", () => Measure(Options(newest with { Revision = 2 })));
        Refuses("own revision 1, not 3", () => Measure(Options(newest) with { Pinned = ["own"] }));
        Assert.All(Measure(Options(newest)), result => Assert.Equal([1.0], result.Values));
        Assert.All(Measure(Options(newest with { Revision = 1 })), result => Assert.Equal([1.0], result.Values));
        Assert.Equal([new BatchModel("own", 1)], Batch.ModelsOf(Output));
        Assert.EndsWith("revision 1 of own", Assert.Single(notes), StringComparison.Ordinal);
        Assert.StartsWith("{\"format\":1,", File.ReadAllText(Record), StringComparison.Ordinal);
    }

    [Fact]
    public void A_later_revision_is_closed_to_releases_that_lack_it()
    {
        Measure(Options(new Revised("own", 2)));
        Assert.StartsWith("{\"format\":2,", File.ReadAllText(Record), StringComparison.Ordinal);
        Refuses("own revision 2, not 1", () => Measure(Options(new Revised("own", 1))));
    }

    [Fact]
    public void All_models_finish_an_earlier_whole_catalogue_but_not_a_selection()
    {
        Measure(Options(Models.Sethares, Models.Hutchinson));
        Refuses("model sethares,hutchinson, not", () => Measure(Options([.. Models.All])));

        string[] lines = File.ReadAllLines(Record)[..2];
        lines[0] = lines[0].Replace("catalogue\":false", "catalogue\":true", StringComparison.Ordinal);
        File.WriteAllLines(Record, lines);
        Assert.All(Measure(Options([.. Models.All])), result => Assert.Equal(2, result.Values!.Count));
        Assert.All(Measure(Options([.. Models.All])), result => Assert.Equal(2, result.Values!.Count));
        Assert.Contains("with 2 of today's", notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_family_that_the_first_release_lacked_is_not_dropped_to_fit_its_record()
    {
        File.Copy(Path.Combine(Fixtures, "channels.csv.jsonl"), Record);
        Run.Refuses("other settings", "batch", Table, "-o", Output, "--model", "sc,hutchinson@1,chord", "--channels", "32");
    }

    [Theory]
    [InlineData("finished", 4, "--model all")]
    [InlineData("cut-short", 2, "--model all")]
    [InlineData("channels", 4, "--model sc,hutchinson@1 --channels 32")]
    public void A_record_of_the_first_release_resumes_to_its_values(string name, int done, string options)
    {
        File.Copy(Path.Combine(Fixtures, name + ".csv.jsonl"), Record);
        using var whole = File.OpenRead(Path.Combine(Fixtures, (done == 4 ? name : "finished") + ".csv.jsonl"));
        var (header, expected) = BatchRecord.Read(whole);
        var run = Run.Ok(["batch", Table, "-o", Output, .. Run.Words(options)]);
        string[][] rows = [.. File.ReadLines(Output).Skip(1).Select(line => line.Split(','))];

        Assert.Contains(Invariant($"{done} of 4 sounds were already done"), run.Error, StringComparison.Ordinal);
        Assert.Equal(expected.SelectMany(_ => header.Models), rows.Select(row => row[1]));
        Assert.All(rows, row => Assert.Equal("1", row[4]));
        Assert.All(expected.SelectMany(result => result.Values!).Zip(rows), pair => Assert.Equal(
            pair.First, double.Parse(pair.Second[2], CultureInfo.InvariantCulture), 1e-3 * Math.Max(1, pair.First)));
    }

    [Fact]
    public void A_csv_of_the_first_release_is_not_taken_for_a_foreign_table() =>
        Run.Ok("batch", Table, "--model", "sethares", "-o", Save("out.csv", "sound,model,value,error\nmajor,sethares,5,\n"));

    [Theory]
    [InlineData(typeof(OperationCanceledException))]
    [InlineData(typeof(InvalidOperationException))]
    [InlineData(typeof(FileNotFoundException))]
    public void A_cancellation_or_a_models_fault_is_no_error_of_the_sound(Type fault)
    {
        int calls = 0;
        var failing = new Revised("own", 1)
        {
            OnMeasure = () =>
            {
                if (Interlocked.Increment(ref calls) == 3)
                    throw (Exception)Activator.CreateInstance(fault)!;
            },
        };

        Assert.Throws(fault, () => Measure(Options(failing)));
        Assert.All(Measure(Options(failing)), result => Assert.Null(result.Error));
        Assert.Equal(4 + 1, calls);
    }

    private static void Refuses(string cause, Action run) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(run).Message, StringComparison.Ordinal);

    private BatchOptions Options(params Model[] models) => new(models, new Dictionary<string, string>()) { OnNote = notes.Add };

    private IReadOnlyList<BatchResult> Measure(BatchOptions options) => Batch.Run(SoundTable.Read(Table), Output, options);

    /// <summary>A model as a release with <paramref name="Newest"/> revisions has it. Its value is its revision.</summary>
    /// <param name="Name">Its plain name.</param>
    /// <param name="Newest">Its last revision.</param>
    private sealed record Revised(string Name, int Newest) : Model
    {
        public override ModelInfo Info => new(IdOf(Name), ModelFamily.Auditory, Direction.Consonant, Unit, "", "");

        public string Unit { get; init; } = "none";

        public Action? OnMeasure { get; init; }

        internal override int NewestRevision => Newest;

        internal override ModelInput Input => SoundInput.Default;

        internal override double Read(Sound sound)
        {
            OnMeasure?.Invoke();
            return Revision;
        }
    }
}

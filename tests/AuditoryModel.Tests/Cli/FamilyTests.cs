namespace AuditoryModel.Tests;

/// <summary>A catalogue in which not every model takes every sound.</summary>
public class FamilyTests : Scratch
{
    private static readonly string[] OfFirstRelease =
        "sc roughness periodicity pleasantness plomp-levelt sethares blatnik vassilakis bernini hutchinson marjieh harmonicity"
            .Split(' ');

    /// <summary>Half-way between two keys, so that no twelve-tone model takes it.</summary>
    private static readonly float[] NeutralThird = Signals.Saws([440, 440 * Cents.ToRatio(350)]);

    [Theory]
    [InlineData("sound-quality", "loudness sharpness tonalness ecma-roughness aures leq laeq")]
    [InlineData("Auditory,huron", "sc roughness periodicity huron")]
    public void A_family_stands_for_its_models(string family, string models) => Assert.Equal(
        models.Split(' '), Run.Json("consonance", "--chord", "Cmaj", "--model", family).Select(row => row.Text("model")));

    [Fact]
    public void By_name_a_model_says_why_and_the_others_still_answer()
    {
        string take = Save("take.wav", NeutralThird);
        Run.Refuses("huron needs written notes", "consonance", take, "--model", "huron");
        Run.Refuses("huron needs", "curve", "--model", "huron");
        var run = Run.Of("consonance", take, "--model", "huron,sc", "--format", "json");
        Assert.Equal(1, run.Status);
        Assert.Contains("huron needs written notes", run.Error);
        Assert.Equal("sc", Assert.Single(run.Rows).Text("model"));
    }

    [Theory]
    [InlineData("consonance TAKE --model all")]
    [InlineData("consonance --chord A4 --chord \"440 452\" --duration 0.25 --model all")]
    [InlineData("curve --step 250 --timbre sine --model all")]
    [InlineData("evaluate TABLE")]
    public void Under_all_it_is_left_out_with_one_note_and_the_first_twelve_answer(string command)
    {
        string take = Save("take.wav", NeutralThird);
        string table = Save("table.csv", "id,file,chord,rating\na,take.wav,,3\nb,,A4 Bb4,1\nc,,A4 +350c,2\n");
        var run = Run.Ok(
            [.. Run.Words(command).Select(word => word.Replace("TAKE", take).Replace("TABLE", table)), "--format", "json"]);
        Assert.Contains("huron", Assert.Single(run.Error.Split('\n'), line => line.Contains("left out")));
        Assert.Subset(run.Rows.Select(row => row.Text("model")!).ToHashSet(), OfFirstRelease.ToHashSet());
        Assert.All(run.Rows.Where(row => row.TryGetProperty("value", out _)),
            row => Assert.True(double.IsFinite(row.Number("value"))));
    }

    [Fact]
    public void A_batch_of_all_leaves_them_out_and_one_by_name_has_error_rows()
    {
        Directory.CreateDirectory(At("in"));
        Save("in/take.wav", NeutralThird);
        Assert.Contains("left out", Run.Ok("batch", At("in"), "-o", At("all.csv"), "--model", "all").Error);
        Assert.DoesNotContain("huron", File.ReadAllText(At("all.csv")));
        Run.Refuses("huron could not", "batch", At("in"), "-o", At("named.csv"), "--model", "sc,huron");
        Assert.Contains("take.wav,huron,,needs written notes", File.ReadAllText(At("named.csv")).Replace("\"", ""));
    }

    [Fact]
    public void A_model_that_does_not_vary_over_a_profile_has_no_correlation()
    {
        var curve = Curve.Of(new(261.63) { FromCents = 380, ToCents = 420, StepCents = 1 }, Models.Huron)[0];
        Assert.Equal(double.NaN, Validation.OfProfile(curve, curve.Cents).Pearson);
    }

    [Fact]
    public void In_the_library_it_is_NaN_among_others_and_throws_alone()
    {
        var take = NeutralThird.AsSound();
        Assert.Equal([true, false], Models.Measure(take, [Models.Huron, Models.Sethares]).Select(double.IsNaN));
        Assert.Throws<BadInputException>(() => Models.Huron.Measure(take));
    }

    [Fact]
    public void Aures_is_the_product_of_its_four_factors()
    {
        string[] sound = ["--chord", "A4 Bb4", "--level", "70"];
        double[] m = [.. Run.Json(["consonance", .. sound, "--model", "ecma-roughness,sharpness,tonalness,loudness,aures"])
            .Select(row => row.Number("value"))];
        double expected = Math.Exp(-0.55 * m[0]) * Math.Exp(-0.113 * m[1]) * (1.24 - Math.Exp(-2.2 * m[2]))
            * Math.Exp(-Math.Pow(0.023 * m[3], 2));
        var explained = Run.Json(["explain", .. sound, "--model", "aures"])[0];
        Assert.Equal(expected, m[4], 1e-8);
        Assert.Equal(expected, explained.Number("aures"), 1e-8);
        Assert.Equal(Math.Exp(-0.55 * m[0]), explained.Number("roughness_factor"), 1e-8);
    }

    [Fact]
    public void A_calibrator_sets_the_level_whatever_knocks_surround_its_tone()
    {
        float[] tone = Signals.Of(time => 0.1 * Signals.Sine(1000, time), 3);
        string calibrator = Save("calibrator.wav", [.. Signals.Noise(1, 0.4), .. tone, .. Signals.Noise(2, 0.4)]);
        string take = Save("take.wav", Array.ConvertAll(tone, x => 0.1f * x));
        string[] command = ["track", take, "--model", "none", "--summary", "--calibrator", calibrator];
        Assert.Equal(74, Run.Json(command)[0].Number("median"), 0.01);
        Assert.Equal(94, Run.Json([.. command, "--calibrator-level", "114"])[0].Number("median"), 0.01);

        string fading = Save("fading.wav", [.. tone.Select((x, n) => x * MathF.Exp(-n / 44_100f))]);
        Run.Refuses("not a steady tone", "consonance", take, "--calibrator", fading);
    }
}

using AuditoryModel.Native;
using AuditoryModel.Operations;

namespace AuditoryModel.Tests;

/// <summary>What the C interface has and the command line has not.</summary>
public sealed class EngineTests : Scratch
{
    private const string Ratings = "id,chord,rating\na,C4 G4,6\nb,C4 E4,5\nc,C4 F#4,3\nd,C4 C#4,1\n";

    [Fact]
    public void A_table_in_memory_gives_the_rows_of_its_file()
    {
        var fromText = EngineCall.Of("evaluate", ("csv", Ratings), ("model", "hutchinson"));
        var fromFile = EngineCall.Of("evaluate", ("table", Save("ratings.csv", Ratings)), ("model", "hutchinson"));
        Assert.Equal(4.0, fromText.Columns["n"][0]);
        Assert.Equal(fromFile.Columns, fromText.Columns);
    }

    [Fact]
    public void A_fault_in_a_table_in_memory_is_placed_by_its_row() => Assert.Contains(
        "the table: row 2", EngineCall.Of("evaluate", ("csv", Ratings.Replace(",5", ",x"))).Error, StringComparison.Ordinal);

    [Fact]
    public void Messages_spell_options_as_programs_do() => Assert.Equal(
        "calibrator_level needs the recording too; add calibrator=FILE",
        EngineCall.Of("consonance", ("chord", "A4"), ("calibrator-level", "114")).Error);

    [Fact]
    public void Columns_keep_the_places_of_release_1_1()
    {
        var call = EngineCall.Of("consonance", ("sound", "A4 3/2"));
        Assert.Equal(["model", "value", "revision", "sound"], call.Columns.Keys);
        Assert.Equal("tnwt", call.Kinds);
    }

    [Fact]
    public void Without_an_output_the_samples_come_back_and_can_be_measured()
    {
        float[] samples = EngineCall.Of("synth", ("chord", "220"), ("duration", "0.5")).Matrix;
        Assert.Equal(22_050, samples.Length);
        Assert.Equal(220, (double)EngineCall.Of("pitch", samples).Columns["frequency_hz"][0]!, 0.5);

        var cochleagram = EngineCall.Of("cochleagram", samples, ("hop", "0.01"), ("channels", "8"));
        Assert.Equal(8, cochleagram.Columns["centre_hz"].Length);
        Assert.Equal(8 * cochleagram.Columns["time_s"].Length, cochleagram.Matrix.Length);
    }

    [Fact]
    public void One_bad_sound_fails_the_call_and_leaves_the_other_rows()
    {
        var call = EngineCall.Of("consonance", ("sound", "missing.wav"), ("sound", "A4"));
        Assert.Equal(Status.BadInput, call.Status);
        Assert.Equal(["A4"], call.Columns["sound"]);
    }

    [Theory]
    [InlineData("consonance", "plot", "a.png", "'plot' is not an option")]
    [InlineData("cochleagram", "output", "a.png", "only the command line draws")]
    public void What_needs_a_terminal_is_refused(string function, string option, string value, string cause) =>
        Assert.Contains(cause, EngineCall.Of(function, ("chord", "A4"), (option, value)).Error, StringComparison.Ordinal);

    [Fact]
    public void Describe_lists_every_command_with_its_defaults()
    {
        var columns = EngineCall.Of("describe").Columns;
        Assert.Equal(Catalogue.All.Select(entry => entry.Name), columns["command"].Distinct());
        Assert.Equal("440", columns["default"][Array.IndexOf(columns["option"], "a4")]);
    }
}

using System.Text.Json;
using AuditoryModel.Cli;

namespace AuditoryModel.Tests;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    public JsonElement[] Rows => [.. JsonDocument.Parse(Output).RootElement.EnumerateArray()];

    public static Run Of(params string[] args) => WithInput([], args);

    public static Run WithInput(byte[] input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new();
        int status = App.Run(args, new Terminal(output, () => error, () => new Pipe(input), () => false));
        return new(status, output.ToString(), error.ToString());
    }

    /// <summary>The JSON rows of a run that must succeed.</summary>
    public static JsonElement[] Json(params string[] args) => Ok([.. args, "--format", "json"]).Rows;

    public static Run Ok(params string[] args)
    {
        var run = Of(args);
        Assert.True(run.Status == 0, run.Error);
        return run;
    }

    /// <summary>Asserts a non-zero exit and a single line that holds <paramref name="cause"/>.</summary>
    public static void Refuses(string cause, params string[] args)
    {
        var run = Of(args);
        Assert.NotEqual(0, run.Status);
        Assert.Contains(
            cause, Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
    }

    /// <summary>Splits a command as a shell would, given only double quotes.</summary>
    public static string[] Words(string command) => [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(command)];

    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;
    }
}

internal static class JsonRows
{
    public static double Number(this JsonElement row, string field) => row.GetProperty(field).GetDouble();

    public static string? Text(this JsonElement row, string field) => row.GetProperty(field).GetString();

    public static string Fields(this JsonElement row) => string.Join(',', row.EnumerateObject().Select(field => field.Name));
}

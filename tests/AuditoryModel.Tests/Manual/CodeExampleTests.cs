using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditoryModel.Tests;

/// <summary>
/// Compiles and runs the manual's C# against the public API. It takes over the console and the folder, so it runs alone.
/// </summary>
[Collection(nameof(CodeExampleTests))]
[CollectionDefinition(nameof(CodeExampleTests), DisableParallelization = true)]
public class CodeExampleTests : Scratch
{
    private static readonly string[] Namespaces =
    [
        "System", "System.Collections.Generic", "System.Linq", "System.Threading",
        "AuditoryModel", "AuditoryModel.Interop", "AuditoryModel.IO", "AuditoryModel.Plots",
    ];

    public static TheoryData<string> Pages => [.. Example.Pages.Where(page => Example.On(page, "csharp").Length > 0)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_of_a_page_run_and_print_what_is_shown(string page)
    {
        CopyStimuli();
        Assert.All(Example.On(page, "csharp"), example => example.Check(Execute(Compile(example.Code))));
    }

    private static MethodInfo Compile(string code)
    {
        string libraries = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        var compilation = CSharpCompilation.Create(
            "Example",
            [
                CSharpSyntaxTree.ParseText(code),
                CSharpSyntaxTree.ParseText(string.Concat(Namespaces.Select(name => $"global using {name};"))),
            ],
            libraries.Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, finding => finding.Severity >= DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray()).EntryPoint!;
    }

    private Run Execute(MethodInfo main)
    {
        var (console, folder) = (Console.Out, Environment.CurrentDirectory);
        using var output = new StringWriter();
        try
        {
            Console.SetOut(output);
            Environment.CurrentDirectory = Folder;
            main.Invoke(null, [Array.Empty<string>()]);
            return new(0, output.ToString(), "");
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
        }
    }
}

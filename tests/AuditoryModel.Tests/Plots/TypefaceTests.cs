using System.Xml.Linq;
using AuditoryModel.Plots;
using SkiaSharp;

namespace AuditoryModel.Tests;

public class TypefaceTests : Scratch
{
    private readonly Typefaces bare = new([], []);

    [Fact]
    public void A_machine_without_fonts_has_every_sign_of_our_labels_and_of_European_names()
    {
        const string Text = "SC 0123456789 µ²…−≈ Δ°ø flûte Dvořák Łódź Şarkı Чайковский Ξενάκης";
        using var font = new SKFont(bare.CreateTypeface(bare.Usual, bold: false, italic: false));

        Assert.Equal("Inter", font.Typeface.FamilyName);
        Assert.All(font.GetGlyphs(Text.Replace(" ", "")), glyph => Assert.False(font.GetGlyphPath(glyph).IsEmpty));
        Assert.True(font.ContainsGlyphs(Text));
    }

    [Fact]
    public void Accidentals_that_no_font_has_become_letters() => Assert.Equal("C# Bb E é", bare.Spell("C♯ B♭ E♮ é"));

    [Fact]
    public void Text_that_no_font_has_keeps_the_usual_one() => Assert.Equal("Inter", bare.For(["日本"]));

    [Fact]
    public void A_font_in_a_users_folder_is_found_beside_a_damaged_one()
    {
        using var carried = new MemoryStream();
        typeof(Figure).Assembly.GetManifestResourceStream("Inter.ttf")!.CopyTo(carried);

        // A font's names are big-endian UTF-16, and the two are equally long.
        string bytes = System.Text.Encoding.Latin1.GetString(carried.ToArray());
        Directory.CreateDirectory(At("mine"));
        Save("mine/a.TTF", System.Text.Encoding.Latin1.GetBytes(bytes.Replace("\0I\0n\0t\0e\0r", "\0A\0r\0i\0a\0l")));
        Save("damaged.ttf", "not a font");
        var typefaces = new Typefaces([], [At("missing"), Folder]);

        Assert.Equal("Arial", typefaces.Usual);
        Assert.Equal("Arial", typefaces.CreateTypeface("Arial", bold: false, italic: false)?.FamilyName);
    }

    [Fact]
    public void Every_text_of_an_svg_names_a_fallback_for_its_reader()
    {
        Run.Ok("track", "--chord", "C♯4 B♭4", "--duration", "0.5", "--summary", "--plot", At("track.svg"));
        var texts = XDocument.Load(At("track.svg")).Descendants().Where(node => node.Name.LocalName == "text").ToList();

        Assert.Contains(texts, text => text.Value.Trim() is "C♯4 B♭4" or "C#4 Bb4");
        Assert.All(texts, text => Assert.EndsWith(", sans-serif", text.Attribute("font-family")!.Value));
    }

    [Fact]
    public void The_fonts_licence_is_copied_to_every_program() =>
        Assert.Contains("SIL OPEN FONT LICENSE", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Inter-LICENSE.txt")));
}

using System.IO.Compression;
using System.Text;

namespace AuditoryModel.Tests;

/// <summary>The parts of a small workbook, written out by hand after ECMA-376.</summary>
internal static class Xlsx
{
    public const string FirstSheet = "xl/worksheets/sheet1.xml";
    public const string Strings = "xl/sharedStrings.xml";
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Sheets named First and Second. Shared string 0 is "chord", and style 1 is a date.</summary>
    public static Dictionary<string, string> Parts(string firstRows, string secondRows = "") => new()
    {
        ["xl/workbook.xml"] = $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets><sheet name="First" sheetId="1" r:id="a"/>
            <sheet name="Second" sheetId="2" r:id="b"/></sheets></workbook>
            """,
        ["xl/_rels/workbook.xml.rels"] = $"""
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="a" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="b" Type="{Relations}/worksheet" Target="worksheets/sheet2.xml"/>
            <Relationship Id="c" Type="{Relations}/sharedStrings" Target="sharedStrings.xml"/>
            <Relationship Id="d" Type="{Relations}/styles" Target="styles.xml"/></Relationships>
            """,
        ["xl/styles.xml"] = $"""<styleSheet xmlns="{Main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>""",
        [Strings] = $"""<sst xmlns="{Main}" count="1" uniqueCount="1"><si><t>chord</t></si></sst>""",
        ["xl/worksheets/sheet2.xml"] = Sheet(secondRows),
        [FirstSheet] = Sheet(firstRows),
    };

    /// <summary>A cell that starts with an angle bracket is taken as XML.</summary>
    public static string Row(int number, params object[] cells) => Invariant($"<row r=\"{number}\">") + string.Concat(cells.Select(
        cell => cell switch
        {
            string xml when xml.StartsWith('<') => xml,
            string text => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>",
            _ => Invariant($"<c><v>{cell}</v></c>"),
        })) + "</row>";

    public static byte[] Pack(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Sheet(string rows) => $"""<worksheet xmlns="{Main}"><sheetData>{rows}</sheetData></worksheet>""";
}

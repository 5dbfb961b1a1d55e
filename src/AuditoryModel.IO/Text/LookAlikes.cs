using System.Text;
using System.Text.RegularExpressions;

namespace AuditoryModel.IO;

/// <summary>Finds names in a table that differ only in case, in spacing or in how their accents are encoded.</summary>
internal static partial class LookAlikes
{
    /// <summary>
    /// Unicode's canonical decompositions for Latin, Greek, Cyrillic and kana: a mark, then each letter that has it and the
    /// same without. <see cref="string.Normalize()"/> does nothing in a program that runs without ICU.
    /// </summary>
    private static readonly string[] Marks =
    [
        "\u0300àaèeìiòoùuǜüǹnѐеѝиḕēṑōẁwầâằăềêồôờơừưỳy",
        "\u0301áaéeíióoúuýyćcĺlńnŕrśsźzǘüǵgǻåǽæǿøΐϊάαέεήηίιΰϋόούυώωѓгќкḉçḗēḯïḱkḿmṍõṓōṕpṹũẃwấâắăếêốôớơứư",
        "\u0302âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷyẑzậạệẹộọ",
        "\u0303ãañnõoĩiũuṽvẫâẵăẽeễêỗôỡơữưỹy",
        "\u0304āaēeīiōoūuǖüǟäǡȧǣæǭǫȫöȭõȱȯȳyӣиӯуḡgḹḷṝṛ",
        "\u0306ăaĕeğgĭiŏoŭuйиўуӂжӑаӗеḝȩặạ",
        "\u0307ċcėeġgżzȧaȯoḃbḋdḟfḣhṁmṅnṗpṙrṡsṥśṧšṩṣṫtẇwẋxẏyẛſ",
        "\u0308äaëeïiöoüuÿyϊιϋυёеїіӓаӛәӝжӟзӥиӧоӫөӭэӱуӵчӹыḧhṏõṻūẅwẍxẗt",
        "\u0309ảaẩâẳăẻeểêỉiỏoổôởơủuửưỷy",
        "\u030Aåaůuẘwẙy",
        "\u030Bőoűuӳу",
        "\u030Cčcďděeľlňnřršsťtžzǎaǐiǒoǔuǚüǧgǩkǯʒǰjȟh",
        "\u030Fȁaȅeȉiȍoȑrȕuѷѵ",
        "\u0311ȃaȇeȋiȏoȓrȗu",
        "\u031Bơoưu",
        "\u0323ḅbḍdḥhḳkḷlṃmṇnṛrṣsṭtṿvẉwẓzạaẹeịiọoợơụuựưỵy",
        "\u0324ṳu",
        "\u0325ḁa",
        "\u0326șsțt",
        "\u0327çcģgķkļlņnŗrşsţtȩeḑdḩh",
        "\u0328ąaęeįiųuǫo",
        "\u032Dḓdḙeḽlṋnṱtṷu",
        "\u032Eḫh",
        "\u0330ḛeḭiṵu",
        "\u0331ḇbḏdḵkḻlṉnṟrṯtẕzẖh",
        "\u3099がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふべへぼほゔうガカギキグク",
        "\u3099ゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフベヘボホヴウヷワヸヰヹヱヺヲ",
        "\u309Aぱはぴひぷふぺへぽほパハピヒプフペヘポホ",
    ];

    private static readonly Dictionary<char, (char Letter, char Mark)> Parts = Marks
        .SelectMany(line => line.Skip(1).Chunk(2).Select(pair => (pair[0], (pair[1], line[0])))).ToDictionary();

    /// <summary>Tells of the first two such names.</summary>
    public static void Warn(TextTable table, string kind, Func<TextTable.Row, string?> nameOf, Action<string>? onWarning)
    {
        var alike = table.Rows.Select(row => (row.Line, Name: nameOf(row) ?? "")).DistinctBy(row => row.Name)
            .GroupBy(row => Key(row.Name)).FirstOrDefault(group => group.Count() > 1);
        if (alike?.ToArray() is not [var first, var second, ..])
            return;
        onWarning?.Invoke(
            Invariant($"the {kind} '{first.Name}' (line {first.Line}) and '{second.Name}' (line {second.Line}) ")
            + "differ only in case, spacing or Unicode form, and count as two; spell them alike if they are one");
    }

    private static string Key(string name)
    {
        var key = new StringBuilder();
        foreach (char letter in Spaces().Replace(MajorSign().Replace(name, "Δ"), " ").ToLowerInvariant())
            Decompose(letter, key);
        return key.ToString();
    }

    private static void Decompose(char letter, StringBuilder key)
    {
        if (letter is >= '\uAC00' and <= '\uD7A3')
        {
            // Hangul syllables are numbered by their 19 initials, 21 vowels and 27 finals or none.
            int index = letter - '\uAC00';
            key.Append((char)('\u1100' + index / (21 * 28))).Append((char)('\u1161' + index / 28 % 21));
            key.Append((char)('\u11A7' + index % 28), index % 28 > 0 ? 1 : 0);
            return;
        }

        if (Parts.TryGetValue(letter, out var parts))
        {
            Decompose(parts.Letter, key);
            letter = parts.Mark;
        }

        key.Append(letter);
    }

    /// <summary>CM7 and Cm7 are rightly two names.</summary>
    [GeneratedRegex(@"(?<=^([A-G][#b♯♭]?:?)?)M(?=[0-9]{1,2}\z)|(?<=^[A-G][#b♯♭]?)M\z")]
    private static partial Regex MajorSign();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

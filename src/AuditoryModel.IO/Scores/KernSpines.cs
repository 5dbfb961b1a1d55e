namespace AuditoryModel.IO;

/// <summary>One column of a Humdrum file. The halves of a split spine keep its part.</summary>
internal sealed record KernSpine(int Part)
{
    /// <summary>Null until a line says what the spine holds.</summary>
    public bool? IsKern { get; set; }

    public bool IsPercussion { get; set; }

    /// <summary>When its last note or rest ends, in quarters.</summary>
    public double End { get; set; }
}

/// <summary>The columns of a Humdrum file, as they start, split, join, change places and end.</summary>
internal sealed class KernSpines
{
    private const int MostSpines = 1000;
    private const int MostTokens = 4_000_000;
    private int parts;
    private int tokensRead;

    public List<KernSpine> All { get; private set; } = [];

    /// <summary>One for each spine. Editors align columns with runs of tabs, and some leave a syllable's cell empty.</summary>
    public string[] Tokens(ReadOnlySpan<char> line)
    {
        if (line.Count('\t') >= 16 * MostSpines)
            throw TooMany();
        string[] tokens = line.ToString().Split('\t', StringSplitOptions.TrimEntries);
        tokensRead += tokens.Length;
        if (tokensRead > MostTokens)
            throw new BadInputException(Invariant($"is beyond the limit of {MostTokens} tokens"));
        if (tokens.Length != All.Count)
            tokens = Array.FindAll(tokens, token => token.Length > 0);
        if (All.Count > 0 && tokens.Length != All.Count)
        {
            string found = Invariant($"{tokens.Length} spine{(tokens.Length == 1 ? "" : "s")}");
            throw new BadInputException(Invariant($"has {found} where {All.Count} {(All.Count == 1 ? "is" : "are")} open"));
        }

        if (!tokens[0].StartsWith('*') && (All.Count == 0 || All.Exists(spine => spine.IsKern is null)))
            throw new BadInputException("has data in a spine that no **kern or the like has opened");
        return tokens;
    }

    /// <summary>Follows the exclusive interpretations of a line. After all spines have ended, another piece may start.</summary>
    public void Open(string[] tokens, double now)
    {
        if (All.Count == 0)
            All = [.. tokens.Select(_ => new KernSpine(parts++) { End = now })];
        foreach (var (spine, token) in All.Zip(tokens))
        {
            if (token is ['*', '*', ..] && token.Contains(" **", StringComparison.Ordinal))
                throw new BadInputException("has spaces between its spines, where Humdrum needs tabs");
            if (token.StartsWith("**", StringComparison.Ordinal))
                spine.IsKern = token == "**kern";
            else if (token is not ([] or ['*', ..]))
                throw new BadInputException("mixes interpretations with data");
        }
    }

    public void Rearrange(string[] tokens, double now)
    {
        var next = new List<KernSpine>();
        var exchanged = new List<int>();
        foreach (var (index, spine) in All.Index())
        {
            switch (tokens[index])
            {
                case "*-":
                    break;
                case "*^":
                    next.AddRange(spine, spine with { });
                    break;
                case "*+":
                    next.AddRange(spine, new(parts++) { End = now });
                    break;
                case "*v" when index > 0 && tokens[index - 1] == "*v":
                    next[^1].End = Math.Max(next[^1].End, spine.End);
                    break;
                case "*x":
                    exchanged.Add(next.Count);
                    next.Add(spine);
                    break;
                default:
                    next.Add(spine);
                    break;
            }
        }

        if (exchanged.Count % 2 != 0)
            throw new BadInputException("has a *x without a second spine to change places with");
        foreach (int[] pair in exchanged.Chunk(2))
            (next[pair[0]], next[pair[1]]) = (next[pair[1]], next[pair[0]]);
        All = next.Count <= MostSpines ? next : throw TooMany();
    }

    private static BadInputException TooMany() => new(Invariant($"has more than the limit of {MostSpines} spines"));
}

namespace AuditoryModel.IO;

/// <summary>How a batch is run.</summary>
/// <param name="Models">The models.</param>
/// <param name="Settings">All else that decides the values, by name. Results from other settings are never mixed in.</param>
public sealed record BatchOptions(IReadOnlyList<Model> Models, IReadOnlyDictionary<string, string> Settings)
{
    /// <summary>Which share of the corpus to measure, counted from 1: every <c>Count</c>th sound.</summary>
    public (int Index, int Count) Shard { get; init; } = (1, 1);

    /// <summary>Turns a row into its sound.</summary>
    public Func<SoundRow, Sound> Open { get; init; } = row => row.ToSound();

    /// <summary>Whether earlier results are thrown away.</summary>
    public bool Restart { get; init; }

    /// <summary>Whether sounds that failed before are tried again, although they have not changed.</summary>
    public bool RetryErrors { get; init; }

    /// <summary>Told how many sounds are finished, and of how many: once at the start, then after each.</summary>
    public Action<int, int>? OnProgress { get; init; }
}

/// <summary>Measures a corpus on all cores, and can be stopped at any moment and run again.</summary>
public static class Batch
{
    /// <summary>The results of the shard's sounds, in order. Those already in the record are not measured again.</summary>
    /// <param name="corpus">All the sounds.</param>
    /// <param name="output">The record is kept at this path with <c>.jsonl</c> added.</param>
    /// <param name="options">The models and settings.</param>
    /// <exception cref="BadInputException">The record is of other settings or sounds, or another run is using it.</exception>
    public static IReadOnlyList<BatchResult> Run(IReadOnlyList<SoundRow> corpus, string output, BatchOptions options)
    {
        var (shard, shards) = options.Shard;
        if (shard < 1 || shard > shards)
            throw new BadInputException(Invariant($"there is no shard {shard} of {shards}; they count from 1"));
        string path = BatchRecord.PathFor(output), version = typeof(Model).Assembly.GetName().Version!.ToString(3);
        var header = new BatchHeader(
            BatchHeader.CurrentFormat, [version], [.. options.Models.Select(model => model.Info.Id)], options.Settings,
            shard, shards, null);
        SoundRow[] rows = [.. corpus.Where((_, index) => index % shards == shard - 1)];

        using var turn = Claim(output);
        var known = new Dictionary<string, BatchResult>();
        if (File.Exists(path) && !options.Restart)
        {
            var (before, earlier) = ReadSameRun(output, header, corpus.Select(row => row.Id));
            header = header with { Versions = [.. before.Versions.Union([version])] };
            foreach (var result in earlier)
                known[result.Sound] = result;
        }

        BatchRecord.Write(path, header, known.Values);
        var results = Measure(rows, known, path, options);
        BatchRecord.Write(path, header with { Finished = Corpus.Digest(corpus) }, results);
        return results;
    }

    /// <summary>
    /// Joins all the finished shards of one corpus, in the order of an unbroken run, and writes their record too.
    /// </summary>
    /// <param name="shardOutputs">The shards' outputs, in any order.</param>
    /// <param name="output">The joined record is kept at this path with <c>.jsonl</c> added.</param>
    /// <param name="restart">Whether results of other settings or sounds at the output are thrown away.</param>
    /// <exception cref="BadInputException">A shard is missing, repeated or unfinished, or has other settings.</exception>
    public static (IReadOnlyList<string> Models, IReadOnlyList<BatchResult> Results) Merge(
        IReadOnlyList<string> shardOutputs, string output, bool restart = false)
    {
        ArgumentOutOfRangeException.ThrowIfZero(shardOutputs.Count);
        var shards = shardOutputs.Select(name => (Name: name, Record: Read(BatchRecord.PathFor(name))))
            .OrderBy(one => one.Record.Header.Shard).ToList();
        var first = shards[0].Record.Header;
        foreach (var (index, (name, (header, _))) in shards.Index())
        {
            string? fault = header.Finished is null ? "is not finished; run it again"
                : header.DifferenceFrom(first) is { } other ? $"has other settings than {shards[0].Name} ({other})"
                : header.Finished != first.Finished || header.Shards != first.Shards
                    ? $"is a shard of another run than {shards[0].Name}"
                : index > 0 && header.Shard == shards[index - 1].Record.Header.Shard
                    ? $"is the same shard as {shards[index - 1].Name}"
                : null;
            if (fault is not null)
                throw new BadInputException($"{name}: {fault}");
        }

        if (shards.Count < first.Shards)
        {
            int missing = shards.TakeWhile((one, index) => one.Record.Header.Shard == index + 1).Count() + 1;
            throw new BadInputException(Invariant($"shard {missing} of {first.Shards} is missing"));
        }

        BatchResult[] results = [.. shards.SelectMany(one => one.Record.Results.Index()).OrderBy(result => result.Index)
            .Select(result => result.Item)];
        string[] versions = [.. shards.SelectMany(one => one.Record.Header.Versions).Distinct()];
        var joined = first with { Shard = 1, Shards = 1, Versions = versions };
        using var turn = Claim(output);
        if (File.Exists(BatchRecord.PathFor(output)) && !restart)
            ReadSameRun(output, joined, results.Select(result => result.Sound));
        BatchRecord.Write(BatchRecord.PathFor(output), joined, results);
        return (first.Models, results);
    }

    /// <summary>The record at an output, which is about to be replaced and so must belong to this run.</summary>
    private static (BatchHeader Header, List<BatchResult> Results) ReadSameRun(
        string output, BatchHeader header, IEnumerable<string> sounds)
    {
        const string Remedy = "choose another output, or add --restart";
        var (before, earlier) = Read(BatchRecord.PathFor(output));
        bool sameShard = before.Shard == header.Shard && before.Shards == header.Shards;
        string? other = before.DifferenceFrom(header) ?? (sameShard ? null : Invariant($"shard {before.Shard}/{before.Shards}"));
        if (other is not null)
            throw new BadInputException($"{output} was started with other settings ({other}); {Remedy}");

        // A corpus may lose some files between runs. When most are gone, it is another corpus.
        string[] measured = [.. earlier.Where(result => result.Values is not null).Select(result => result.Sound).Distinct()];
        string[] gone = [.. measured.Except(sounds)];
        return 2 * gone.Length > measured.Length
            ? throw new BadInputException($"{output} holds the results of other sounds, such as {gone[0]}; {Remedy}")
            : (before, earlier);
    }

    private static (BatchHeader Header, List<BatchResult> Results) Read(string path) => BadInputException.About(path, () =>
    {
        using var stream = InputFile.Open(path);
        return BatchRecord.Read(stream);
    });

    /// <summary>The lock is the system's, so it ends with the process however that ends.</summary>
    private static FileStream Claim(string output)
    {
        OutputFile.Check(output);
        string path = Path.Combine(Path.GetDirectoryName(output) ?? "", $".{Path.GetFileName(output)}.lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new BadInputException(
                $"{output} is being written by another run; wait for it, or choose another output", error);
        }
    }

    private static BatchResult[] Measure(
        SoundRow[] rows, Dictionary<string, BatchResult> known, string path, BatchOptions options)
    {
        var results = Array.ConvertAll(rows, row => known.GetValueOrDefault(row.Id) is { } result
            && result.Source == row.Source && !(options.RetryErrors && result.Error is not null) ? result : null);
        int[] waiting = [.. Enumerable.Range(0, rows.Length).Where(index => results[index] is null)];
        int finished = rows.Length - waiting.Length;
        options.OnProgress?.Invoke(finished, rows.Length);

        using var record = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 0);
        Cores.Map(waiting, index =>
        {
            var result = MeasureOne(rows[index], options);
            lock (record)
            {
                BatchRecord.Append(record, result);
                finished++;
                options.OnProgress?.Invoke(finished, rows.Length);
            }

            return results[index] = result;
        });
        return results!;
    }

    private static BatchResult MeasureOne(SoundRow row, BatchOptions options)
    {
        string source = row.Source;
        try
        {
            return new(row.Id, source, Models.Measure(options.Open(row), options.Models), null);
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return new(row.Id, source, null, error.Message);
        }
    }
}

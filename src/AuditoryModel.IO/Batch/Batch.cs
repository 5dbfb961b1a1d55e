namespace AuditoryModel.IO;

/// <summary>Measures a corpus on all cores, and can be stopped at any moment and run again.</summary>
public static class Batch
{
    /// <summary>The results of the shard's sounds, in order. Those already in the record are not measured again.</summary>
    /// <remarks>
    /// The values are those of <see cref="ModelsOf"/>. A cancellation, or a fault in a user's model, ends the run with its
    /// exception and leaves the record ready to resume.
    /// </remarks>
    /// <param name="corpus">All the sounds.</param>
    /// <param name="output">The record is kept at this path with <c>.jsonl</c> added.</param>
    /// <param name="options">The models and settings.</param>
    /// <exception cref="BadInputException">The record is of other settings or sounds, or another run is using it.</exception>
    public static IReadOnlyList<BatchResult> Run(IReadOnlyList<SoundRow> corpus, string output, BatchOptions options)
    {
        var (shard, shards) = options.Shard;
        if (shard < 1 || shard > shards)
            throw new BadInputException(Invariant($"there is no shard {shard} of {shards}; they count from 1"));
        string path = BatchRecord.PathFor(output);
        var header = BatchHeader.Of(options);
        SoundRow[] rows = [.. corpus.Where((_, index) => index % shards == shard - 1)];

        using var turn = Claim(output);
        var known = new Dictionary<string, BatchResult>();
        if (File.Exists(path) && !options.Restart)
        {
            var (before, earlier) = Read(path);
            var resumed = ResumedModels.For(before, options);
            options = options with { Models = resumed.Models };
            header = BatchHeader.Of(options) with
            {
                Versions = [.. before.Versions.Union(header.Versions)],
                WholeCatalogue = before.HoldsWholeCatalogue(),
            };
            RequireSameRun(output, before, earlier, header, corpus.Select(row => row.Id));
            header = header with { Models = before.Models };
            if (resumed.Note is not null)
                options.OnNote?.Invoke($"{output} {resumed.Note}");
            foreach (var result in earlier)
                known[result.Sound] = result;
            if (!options.RetryErrors && rows.Any(row => WasNotListenedTo(row, known.GetValueOrDefault(row.Id), options)))
            {
                options.OnNote?.Invoke(
                    $"{output} has recordings that models of notes refused in an earlier release; --retry-errors measures them");
            }
        }

        BatchRecord.Write(path, header, known.Values);
        var results = Measure(rows, known, path, options);
        BatchRecord.Write(path, header with { Finished = Corpus.Digest(corpus) }, results);
        return results;
    }

    /// <summary>The models whose values an output holds, in their order.</summary>
    /// <param name="output">The output of <see cref="Run"/> or <see cref="Merge"/>.</param>
    /// <exception cref="BadInputException">It has no record.</exception>
    public static IReadOnlyList<BatchModel> ModelsOf(string output) => Read(BatchRecord.PathFor(output)).Header.ListModels();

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

        // A shard from release 1.0 does not know its models' settings, so the others cannot be compared through it.
        var (firstName, (first, _)) = shards.FirstOrDefault(one => one.Record.Header.ModelSettings is not null, shards[0]);
        foreach (var (index, (name, (header, _))) in shards.Index())
        {
            if (header.Finished is null)
                throw new BadInputException($"{name}: is not finished; run it again");
            if (header.DifferenceFrom(first) is { } other)
                throw new BadInputException($"{name}: has other settings than {firstName} ({other})");
            if (first.Finished is not null && (header.Finished != first.Finished || header.Shards != first.Shards))
                throw new BadInputException($"{name}: is a shard of another run than {firstName}");
            if (index > 0 && header.Shard == shards[index - 1].Record.Header.Shard)
                throw new BadInputException($"{name}: is the same shard as {shards[index - 1].Name}");
        }

        if (shards.Count < first.Shards)
        {
            int missing = shards.TakeWhile((one, index) => one.Record.Header.Shard == index + 1).Count() + 1;
            throw new BadInputException(Invariant($"shard {missing} of {first.Shards} is missing"));
        }

        BatchResult[] results = [.. shards.SelectMany(one => one.Record.Results.Index()).OrderBy(result => result.Index)
            .Select(result => result.Item)];
        string[] versions = [.. shards.SelectMany(one => one.Record.Header.Versions).Distinct()];
        var joined = first with { Shard = 1, Shards = 1, Versions = versions, Models = shards[0].Record.Header.Models };
        using var turn = Claim(output);
        if (File.Exists(BatchRecord.PathFor(output)) && !restart)
        {
            var (before, earlier) = Read(BatchRecord.PathFor(output));
            RequireSameRun(output, before, earlier, joined, results.Select(result => result.Sound));
        }

        BatchRecord.Write(BatchRecord.PathFor(output), joined, results);
        return (joined.Models, results);
    }

    /// <summary>The <see cref="BatchOptions.Settings"/> of the run that an output holds.</summary>
    internal static IReadOnlyDictionary<string, string> SettingsOf(string output) =>
        Read(BatchRecord.PathFor(output)).Header.Settings;

    /// <summary>The record at an output is about to be replaced, and so must belong to this run.</summary>
    private static void RequireSameRun(
        string output, BatchHeader before, List<BatchResult> earlier, BatchHeader header, IEnumerable<string> sounds)
    {
        const string Remedy = "choose another output, or add --restart";
        bool sameShard = before.Shard == header.Shard && before.Shards == header.Shards;
        string? other = before.DifferenceFrom(header) ?? (sameShard ? null : Invariant($"shard {before.Shard}/{before.Shards}"));
        if (other is not null)
            throw new BadInputException($"{output} was started with other settings ({other}); {Remedy}");

        // A corpus may lose some files between runs. When most are gone, it is another corpus.
        string[] measured = [.. earlier.Where(result => result.Values is not null).Select(result => result.Sound).Distinct()];
        string[] gone = [.. measured.Except(sounds)];
        if (2 * gone.Length > measured.Length)
            throw new BadInputException($"{output} holds the results of other sounds, such as {gone[0]}; {Remedy}");
    }

    private static (BatchHeader Header, List<BatchResult> Results) Read(string path) => BadInputException.About(path, () =>
    {
        using var stream = InputFile.Open(path);
        return stream.CanSeek ? BatchRecord.Read(stream) : throw new BadInputException("is a pipe, not the record of a batch");
    });

    /// <summary>The lock is the system's, so it ends with the process however that ends.</summary>
    private static FileStream Claim(string output)
    {
        OutputFile.Check(output);
        string path = SystemPath.Of(Path.Combine(Path.GetDirectoryName(output) ?? "", $".{Path.GetFileName(output)}.lock"));
        OutputFile.Check(path);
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
            && result.Source == SourceOf(row, options)
            && !(options.RetryErrors && (result.Error is not null || WasNotListenedTo(row, result, options))) ? result : null);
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

            results[index] = result;
            return result;
        });
        return results!;
    }

    /// <summary>Chord by chord, the notes of a file may be played in its row's timbre.</summary>
    private static string SourceOf(SoundRow row, BatchOptions options) =>
        options.ByChord is not null && row is { File: not null, OwnTimbre: { } timbre } ? $"{row.Source}; {timbre}" : row.Source;

    /// <summary>Release 1.1 refused every recording to the models of notes, and its reasons do not speak of held notes.</summary>
    private static bool WasNotListenedTo(SoundRow row, BatchResult? result, BatchOptions options) =>
        row.File is not null && options.Models.Where((model, m) => model.Input is NotesInput
            && (result?.Refusals?[m] ?? result?.Error) is { } reason
            && reason.Contains("written notes", StringComparison.Ordinal)
            && !reason.Contains("held", StringComparison.Ordinal)).Any();

    /// <summary>Warnings get the sound's name, as one listener hears of the whole corpus. Coding noise is told once.</summary>
    private static IReadOnlyList<ModelValue> MeasureNamed(Sound sound, string name, IReadOnlyList<Model> models)
    {
        var warnings = new List<string>();
        try
        {
            using var listener = Warnings.Listen(warnings.Add);
            return Models.MeasureEach(sound, models);
        }
        finally
        {
            foreach (string warning in warnings)
                Warnings.Give(warning.StartsWith(CodingNoise.Notice, StringComparison.Ordinal) ? warning : $"{name}: {warning}");
        }
    }

    private static BatchResult MeasureOne(SoundRow row, BatchOptions options)
    {
        string source = SourceOf(row, options);
        if (Obstacle(row) is { } obstacle)
            return new(row.Id, source, null, obstacle);
        Sound? sound = null;
        try
        {
            if (options.ByChord is not null)
                return Summarise(row.Id, source, options.ByChord(row, options.Models));
            sound = options.Open(row);
            var found = MeasureNamed(sound, row.Id, options.Models);
            return new(row.Id, source, [.. found.Select(one => one.Value)], null)
            {
                Refusals = found.Any(one => one.Refusal is not null) ? [.. found.Select(one => one.Refusal)] : null,
            };
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            // A user's model may have files of its own, and their failure says nothing about the sound.
            bool mayBeTheModels = error is not BadInputException && options.Models.Any(ModelIdentity.IsUsersOwn);
            if (mayBeTheModels && sound is not null && CanBeRead(sound))
                throw;
            return new(row.Id, source, null, error.Message);
        }
    }

    private static BatchResult Summarise(string name, string source, Harmony harmony)
    {
        if (harmony.Chords.Count == 0)
            return new(name, source, null, "has no notes");
        var summaries = harmony.Summarise();
        string?[] refusals =
            [.. summaries.Select((summary, m) => summary.Chords > 0 ? null : Harmony.Refusal(harmony.Settings.Models[m]))];
        return new(name, source, [.. summaries.Select(summary => summary.Mean)], null)
        {
            Spreads = [.. summaries.Select(summary => summary.Spread)],
            Refusals = refusals.Any(refusal => refusal is not null) ? refusals : null,
        };
    }

    private static string? Obstacle(SoundRow row)
    {
        if (FolderWalk.IsUnreadableFolder(row))
        {
            return InputFile.IsMisencoded(row.File!)
                ? InputFile.Misencoded
                : "is a folder that cannot be read; check its permissions";
        }

        return row.File is { } file && InputFile.IsPipe(file) ? "is a pipe or a device; a batch reads only files" : null;
    }

    private static bool CanBeRead(Sound sound)
    {
        try
        {
            return sound.Signal.IsWithin(double.PositiveInfinity);
        }
        catch (Exception error) when (BadInputException.Covers(error))
        {
            return false;
        }
    }
}

using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads GAL, the neighbors of a map's regions. After a header that counts them, each region has a line with its id and
/// its number of neighbors, and then a line that lists those.
/// </summary>
internal sealed class GalReader(Input input)
{
    private readonly LineReader _lines = input.Lines;
    private readonly DeclaredNodes _regions = new(input, "region");
    private long _regionsRead;

    public static FileFormat Format { get; } =
        new(GraphFormat.Gal, "gal", [".gal"], input => new GalReader(input).Read())
        {
            IsMarked = sample => sample.IsWhole ? Try(sample).IsValid : Try(sample).Regions > 20,

            // A damaged file must get its error, and not pass for groups. Pairs alone may fit by chance.
            Fits = sample => sample.Hint == GraphFormat.Gal
                || (sample is { Hint: null, BodyWidths: not [2] } && Try(sample).Regions >= 2),
        };

    /// <summary>
    /// The number of regions in a header of GAL or GWT, which is that number alone or "0 number map key". Any other
    /// line gives -1.
    /// </summary>
    public static long RegionCount(string[] header) => header switch
    {
        [string count] => NameTable.PlainNumber(count),
        ["0", string count] => NameTable.PlainNumber(count),
        ["0" or "1", string count, _, _, ..] when !header[2..].All(Numbers.IsNumber) => NameTable.PlainNumber(count),
        _ => -1,
    };

    /// <summary>The row of a sample that has such a header, below any title, or -1.</summary>
    public static int Header(Sample sample)
    {
        string[][] top = [.. sample.Rows.Take(ColumnLayout.TitleRows)];
        int row = Array.FindIndex(top, words => words is [[>= '0' and <= '9', ..], ..]);
        return row >= 0 && RegionCount(top[row]) >= 0 ? row : -1;
    }

    /// <summary>Reads up to the end of that header, and returns its number of regions.</summary>
    public static long ReadHeader(Input input)
    {
        int header = Header(input.Sample);
        if (header < 0)
        {
            throw input.Lines.FileError("GAL and GWT start with the number of regions, as in '49' or '0 49 map key'.");
        }

        input.SkipTitle(header);
        Words.NextLine(input.Lines);
        return RegionCount(input.Sample.Rows[header]);
    }

    /// <summary>How many regions at the start of a sample are well formed, and whether all of it is.</summary>
    private static (long Regions, bool IsValid) Try(Sample sample)
    {
        // The short header "0 49" is too much like an edge to count as a sign.
        int header = Header(sample);
        if (header < 0 || sample.Rows[header].Length == 2 || sample.Rows.ElementAtOrDefault(header + 1) is not [_, _])
        {
            return (0, false);
        }

        using Input trial = sample.OpenTrial(GraphFormat.Gal);
        var reader = new GalReader(trial);
        bool isValid = Sample.Passes(() => reader.Read().Vertices.Count > 0);
        return (reader._regionsRead, isValid);
    }

    private ColoringProblem<string> Read()
    {
        long declared = ReadHeader(input);
        for (Words words = Words.NextLine(_lines); words.HasMore; words = Words.NextLine(_lines))
        {
            if (_regionsRead == declared)
            {
                throw _lines.Error($"there are more regions than the {declared} that the header declares.");
            }

            ReadRegion(words);
            _regionsRead++;
        }

        input.Edges.Listing.IsMirrored = true;
        return _regionsRead == declared ? _regions.Build() : throw _lines.FileError(
            $"the header declares {declared} regions, but {_regionsRead} are listed. The file may be cut off.");
    }

    private void ReadRegion(Words words)
    {
        string id = words.NextName();
        long declared = words.Number("number of neighbors"), listed = 0;
        words.End();
        _regions.Declare(id, null, _lines.Number);
        int region = _regions.Find(id);

        // The empty line of a region without neighbors is often lost, so it is not relied on.
        for (words = declared > 0 ? Words.NextLine(_lines) : default; words.HasMore; listed++)
        {
            input.Edges.Add(region, _regions.Use(words.NextName(), _lines.Number));
        }

        if (listed != declared)
        {
            throw _lines.Error($"the region {Words.Quote(id)} declares {declared} neighbors, but {listed} are listed.");
        }
    }
}

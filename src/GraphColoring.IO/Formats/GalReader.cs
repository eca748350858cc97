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

    /// <summary>How many regions at the start of a sample are well formed, and whether all of it is.</summary>
    private static (long Regions, bool IsValid) Try(Sample sample)
    {
        if (!sample.Rows.Take(ColumnLayout.TitleRows).Any(row => RegionCount(row) > 0))
        {
            return (0, false);
        }

        using Input trial = sample.OpenTrial(GraphFormat.Gal);
        var reader = new GalReader(trial);
        bool isValid = sample.Passes(_ => reader.Read().Vertices.Count > 0);
        return (reader._regionsRead, isValid);
    }

    private ColoringProblem<string> Read()
    {
        long declared = ReadHeader();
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

    private long ReadHeader()
    {
        Words words = Words.NextLine(_lines);
        for (; words.HasMore && !char.IsAsciiDigit((char)words.First); words = Words.NextLine(_lines))
        {
            _lines.Warn("skipped the title above the header.");
        }

        return RegionCount(Sample.Split(Words.Decode(words.Rest()))) is >= 0 and var count
            ? count
            : throw _lines.Error("a GAL file starts with its number of regions, as in '49' or '0 49 map key'.");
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

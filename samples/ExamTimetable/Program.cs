using GraphColoring;

// Each line has one student's exams. Give a file of your own, or get the generated one beside this program.
string path = args is [string given] ? given : Path.Combine(AppContext.BaseDirectory, "enrollments.stu");
string[][] students = [.. File.ReadLines(path).Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];
Dictionary<string, int> seats = students.SelectMany(exams => exams.Distinct()).CountBy(exam => exam).ToDictionary();

// The three largest exams take longest to mark, so they are pinned to the first three slots.
Dictionary<string, int> pins = seats.OrderByDescending(exam => exam.Value).Take(3).Index().ToDictionary(exam => exam.Item.Key, exam => exam.Index);

ColoringResult<string> timetable = ColoringProblem.FromGroups(students)
    .WithPins(pins)
    .WithWeights(exam => seats[exam])
    .WithBalance()
    .Solve();

Console.WriteLine($"{students.Length} students, {seats.Count} exams. Result: {timetable}");
foreach ((int slot, IReadOnlyList<string> exams) in timetable.Classes.Index())
{
    IEnumerable<string> names = exams.Select(exam => pins.ContainsKey(exam) ? $"{exam} (pinned)" : exam);
    Console.WriteLine($"Slot {slot + 1,2}, {exams.Sum(exam => seats[exam]),4} seats: {string.Join(", ", names)}");
}

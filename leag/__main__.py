from leag.cli import main

main()
